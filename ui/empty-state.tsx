import { Inbox } from 'lucide-react'
import type { ReactNode } from 'react'

interface EmptyStateProps {
  icon?: ReactNode
  title: string
  description?: ReactNode
  action?: ReactNode
  /** `h1` when the state is the whole page, as on an error page. */
  as?: 'h1' | 'h2' | 'p'
}

export function EmptyState({
  icon,
  title,
  description,
  action,
  as: Title = 'p',
}: EmptyStateProps): ReactNode {
  return (
    <div className="flex flex-col items-center px-4 py-12 text-center">
      <span className="mb-3 grid size-10 place-items-center rounded-lg bg-brand-tint text-brand-text *:size-5">
        {icon ?? <Inbox />}
      </span>
      <Title className="font-heading text-[0.9375rem] font-semibold">{title}</Title>
      {description && <p className="mt-1 max-w-sm text-balance text-muted">{description}</p>}
      {action && <div className="mt-4 flex flex-wrap justify-center gap-2">{action}</div>}
    </div>
  )
}
