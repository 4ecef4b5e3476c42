import type { ReactNode } from 'react'
import { EmptyState } from '@/ui/empty-state'
import { formatCount } from '@/ui/format'
import { Link } from '@/ui/link'
import { percentOf, type ChartPoint } from './chart-point'

interface BarChartProps {
  label: string
  data: readonly (ChartPoint & { href?: string })[]
}

export function BarChart({ label, data }: BarChartProps): ReactNode {
  if (data.length === 0) return <EmptyState title="Nothing to chart yet" />
  const top = Math.max(...data.map((point) => point.value))
  return (
    <ul aria-label={label} className="grid grid-cols-[fit-content(40%)_1fr_auto] gap-x-3 gap-y-1.5">
      {data.map((point, index) => (
        <li key={index} className="col-span-full grid h-7 grid-cols-subgrid items-center">
          {point.href ? (
            <Link href={point.href} className="truncate rounded-xs leading-6 hover:underline">
              {point.label}
            </Link>
          ) : (
            <span className="truncate">{point.label}</span>
          )}
          <span className="h-2.5 rounded-sm bg-ink/6 [print-color-adjust:exact]">
            <span
              className="block h-full rounded-sm bg-link"
              style={{ width: percentOf(point.value, top) }}
            />
          </span>
          <span className="text-right font-medium tabular-nums">
            {point.display ?? formatCount(point.value)}
          </span>
        </li>
      ))}
    </ul>
  )
}
