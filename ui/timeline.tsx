import type { ReactNode } from 'react'
import { Time } from './time'

export interface TimelineEntry {
  id: string | number
  title: ReactNode
  at: string | Date
  detail?: ReactNode
}

export function Timeline({ entries }: { entries: readonly TimelineEntry[] }): ReactNode {
  return (
    <ol>
      {entries.map((entry) => (
        <li key={entry.id} className="group relative pb-4 pl-6 wrap-anywhere last:pb-0">
          <span className="absolute top-4 -bottom-1 left-1 w-px bg-line-strong group-last:hidden" />
          <span className="absolute top-1.5 left-0 size-[9px] rounded-full border-2 border-muted group-first:border-link group-first:bg-link" />
          <div className="flex flex-wrap items-baseline justify-between gap-x-4">
            <div>{entry.title}</div>
            <span className="text-xs text-muted">
              <Time value={entry.at} />
            </span>
          </div>
          {entry.detail && <div className="mt-0.5 text-[0.8125rem] text-muted">{entry.detail}</div>}
        </li>
      ))}
    </ol>
  )
}
