import { clsx } from 'clsx'
import type { ReactNode } from 'react'

export const CARD = 'min-w-0 rounded-lg border border-line bg-surface shadow-card print:shadow-none'

interface HeadingProps {
  title?: ReactNode
  description?: ReactNode
  actions?: ReactNode
  className?: string
}

function Heading({ title, description, actions, className }: HeadingProps): ReactNode {
  if (!title && !actions) return null
  return (
    <div className={clsx('flex flex-wrap items-center justify-between gap-x-4 gap-y-2', className)}>
      <div className="min-w-0 grow basis-40 wrap-anywhere">
        {title && <h2 className="text-[0.9375rem] font-semibold">{title}</h2>}
        {description && <p className="mt-0.5 text-muted">{description}</p>}
      </div>
      {actions && <div className="flex flex-wrap items-center gap-2">{actions}</div>}
    </div>
  )
}

interface CardProps extends HeadingProps {
  /** Leaves out the padding, for a table or list that runs to the edges. */
  flush?: boolean
  footer?: ReactNode
  children?: ReactNode
}

export function Card({ flush, footer, className, children, ...heading }: CardProps): ReactNode {
  return (
    <section className={clsx(CARD, 'overflow-clip', className)}>
      <Heading {...heading} className="border-b border-line px-4 py-3" />
      {children && <div className={flush ? undefined : 'p-4'}>{children}</div>}
      {footer && (
        <div className="flex flex-wrap items-center gap-2 border-t border-line bg-subtle px-4 py-3">
          {footer}
        </div>
      )}
    </section>
  )
}

/** A titled part of a page, with no box around it. */
export function Section({
  className,
  children,
  ...heading
}: HeadingProps & { children: ReactNode }): ReactNode {
  return (
    <section className={clsx('flex min-w-0 flex-col gap-3', className)}>
      <Heading {...heading} />
      {children}
    </section>
  )
}
