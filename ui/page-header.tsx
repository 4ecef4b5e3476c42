import { clsx } from 'clsx'
import { ChevronLeft } from 'lucide-react'
import type { ReactNode } from 'react'
import { Link } from './link'

interface PageHeaderProps {
  title: ReactNode
  /** Stands beside the title, outside the heading. */
  badge?: ReactNode
  description?: ReactNode
  back?: { href: string; label: string }
  actions?: ReactNode
}

export function PageHeader({ title, badge, description, back, actions }: PageHeaderProps): ReactNode {
  return (
    <div>
      {back && (
        <Link
          href={back.href}
          className="mb-1 -ml-1 inline-flex h-6 items-center gap-0.5 rounded text-muted hover:text-ink print:hidden"
        >
          <ChevronLeft />
          {back.label}
        </Link>
      )}
      <div className="flex flex-wrap items-start justify-between gap-x-6 gap-y-3">
        <div className={clsx('min-w-0 grow wrap-anywhere', description ? 'basis-72' : 'basis-48')}>
          <div className="flex flex-wrap items-center gap-x-3">
            <h1 className="text-[1.375rem]/8 font-semibold tracking-tight">{title}</h1>
            {badge}
          </div>
          {description && <p className="mt-0.5 max-w-3xl text-muted">{description}</p>}
        </div>
        {actions && <div className="flex flex-wrap items-center gap-2 print:hidden">{actions}</div>}
      </div>
    </div>
  )
}
