import { clsx } from 'clsx'
import type { ReactNode } from 'react'

interface ProgressProps {
  label: string
  /** Left out while the amount of work is unknown. */
  value?: number
  max?: number
  /** Shown in place of the percentage. */
  detail?: string
}

export function Progress({ label, value, max = 100, detail }: ProgressProps): ReactNode {
  const percent = value === undefined ? undefined : Math.min(100, Math.floor((value * 100) / (max || 1)))
  return (
    <div>
      <div className="mb-1.5 flex justify-between gap-4 text-[0.8125rem]">
        <span className="font-medium">{label}</span>
        <span className="text-muted tabular-nums">{detail ?? (percent !== undefined && `${percent}%`)}</span>
      </div>
      <div
        role="progressbar"
        aria-label={label}
        aria-valuenow={percent}
        aria-valuetext={detail}
        className="h-1.5 overflow-hidden rounded-full bg-ink/10"
      >
        <div
          className={clsx(
            'h-full rounded-full bg-link transition-[width]',
            percent === undefined && 'animate-pulse',
          )}
          style={{ width: `${percent ?? 100}%` }}
        />
      </div>
    </div>
  )
}
