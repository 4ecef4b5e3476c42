import { clsx } from 'clsx'
import type { ReactNode } from 'react'
import { CARD } from './card'
import { Link } from './link'

interface StatProps {
  label: string
  value: ReactNode
  hint?: ReactNode
  icon?: ReactNode
  href?: string
  tone?: 'danger'
}

export function Stat({ label, value, hint, icon, href, tone }: StatProps): ReactNode {
  // Long figures shrink to fit the card rather than break across lines.
  const fontSize =
    typeof value === 'string' ? `clamp(0.75rem, ${145 / (value.length || 1)}cqw, 1.5rem)` : undefined
  const content = (
    <>
      <p className="flex items-center justify-between gap-2 text-[0.8125rem] font-medium text-muted">
        {label}
        {icon}
      </p>
      <p
        style={{ fontSize }}
        className={clsx(
          'mt-1 text-2xl/8 font-semibold tracking-tight wrap-anywhere tabular-nums',
          tone === 'danger' && 'text-danger',
        )}
      >
        {value}
      </p>
      {hint && <p className="mt-0.5 text-xs text-muted">{hint}</p>}
    </>
  )
  if (!href) return <div className={clsx(CARD, '@container p-4')}>{content}</div>
  return (
    <Link
      href={href}
      className={clsx(CARD, '@container block p-4 transition-colors hover:border-line-strong')}
    >
      {content}
    </Link>
  )
}

export function StatGrid({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className="grid grid-cols-2 gap-3 md:grid-cols-[repeat(auto-fit,minmax(11rem,1fr))]">{children}</div>
  )
}
