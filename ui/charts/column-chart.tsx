import { clsx } from 'clsx'
import type { ReactNode } from 'react'
import { EmptyState } from '@/ui/empty-state'
import { formatCount } from '@/ui/format'
import { percentOf, type ChartPoint } from './chart-point'

const COMPACT = new Intl.NumberFormat('en-US', { notation: 'compact', maximumFractionDigits: 1 })

/** A round number, no less than the value, whose half is round too. */
function axisTop(value: number): number {
  const unit = 10 ** Math.floor(Math.log10(Math.max(value, 1)))
  const steps = unit === 1 ? [2, 4, 6, 8] : [1, 1.2, 1.6, 2, 3, 4, 5, 6, 8]
  return unit * (steps.find((step) => step * unit >= value) ?? 10)
}

/** Values over time. Screen readers get the same figures as a list. */
export function ColumnChart({ label, data }: { label: string; data: readonly ChartPoint[] }): ReactNode {
  if (data.length === 0) return <EmptyState title="Nothing to chart yet" />
  const top = axisTop(Math.max(...data.map((point) => point.value)))
  const describe = (point: ChartPoint): string =>
    `${point.label}: ${point.display ?? formatCount(point.value)}`
  const longest = Math.max(...data.map((point) => point.label.length))
  const every = (characters: number): number => Math.ceil((data.length * (longest + 2)) / characters)
  return (
    <figure aria-label={label} className="@container relative">
      <div aria-hidden className="flex gap-2 overflow-x-clip pt-2 pb-6 text-xs text-muted">
        <div className="-my-2 flex flex-col justify-between text-right tabular-nums">
          {[top, top / 2, 0].map((tick) => (
            <span key={tick}>{COMPACT.format(tick)}</span>
          ))}
        </div>
        <div className="relative flex h-40 min-w-0 grow border-y border-line">
          <span className="absolute inset-x-0 top-1/2 border-t border-line" />
          {data.map((point, index) => (
            <div
              key={index}
              title={describe(point)}
              className="relative flex min-w-0 flex-1 items-end justify-center hover:bg-ink/4"
            >
              <span
                className="w-2/3 max-w-10 rounded-t-sm bg-link [print-color-adjust:exact]"
                style={{ height: percentOf(point.value, top) }}
              />
              <span
                className={clsx(
                  'absolute top-full mt-1.5 whitespace-nowrap',
                  index % every(34) !== 0 && '@max-lg:hidden',
                  index % every(64) !== 0 && '@lg:hidden',
                )}
              >
                {point.label}
              </span>
            </div>
          ))}
        </div>
      </div>
      <ul className="sr-only">
        {data.map((point, index) => (
          <li key={index}>{describe(point)}</li>
        ))}
      </ul>
    </figure>
  )
}
