import { clsx } from 'clsx'
import type { ReactNode } from 'react'

export const TONES = {
  neutral: 'bg-hover text-muted',
  brand: 'bg-brand-tint text-brand-text',
  info: 'bg-info-tint text-info',
  success: 'bg-success-tint text-success',
  warning: 'bg-warning-tint text-warning',
  danger: 'bg-danger-tint text-danger',
}

export type Tone = keyof typeof TONES

interface BadgeProps {
  tone?: Tone
  dot?: boolean
  children: ReactNode
}

export function Badge({ tone = 'neutral', dot, children }: BadgeProps): ReactNode {
  return (
    <span
      className={clsx(
        'inline-flex h-5 max-w-full items-center gap-1.5 rounded px-1.5 align-middle text-xs font-medium',
        TONES[tone],
      )}
    >
      {dot && <span className="size-1.5 shrink-0 rounded-full bg-current" />}
      <span className="truncate">{children}</span>
    </span>
  )
}
