import { ChevronLeft, ChevronRight, ChevronsLeft, ChevronsRight } from 'lucide-react'
import type { ReactNode } from 'react'
import { buttonClass } from '@/ui/button'
import { formatCount } from '@/ui/format'
import { useHydrated } from '@/ui/use-hydrated'
import { StateLink } from './state-link'
import type { TableNavigation } from './use-table-navigation'

interface PagerProps {
  label: string
  navigation: TableNavigation
  /** How many rows come before the first one shown. */
  offset: number
  shown: number
  total: number
  pageSizes: readonly number[]
}

export function Pager({ label, navigation, offset, shown, total, pageSizes }: PagerProps): ReactNode {
  const hydrated = useHydrated()
  const { page, pageSize } = navigation.state
  const last = Math.max(1, Math.ceil(total / pageSize))
  const steps = [
    { name: 'First page', Icon: ChevronsLeft, to: 1, possible: page > 1 },
    { name: 'Previous page', Icon: ChevronLeft, to: Math.min(page - 1, last), possible: page > 1 },
    { name: 'Next page', Icon: ChevronRight, to: page + 1, possible: page < last },
    { name: 'Last page', Icon: ChevronsRight, to: last, possible: page < last },
  ]
  const range = shown > 0 ? `${formatCount(offset + 1)}–${formatCount(offset + shown)}` : '0'
  const step = buttonClass({
    variant: 'ghost',
    size: 'icon',
    className: 'aria-disabled:pointer-events-none aria-disabled:opacity-30',
  })
  return (
    <div className="flex flex-wrap items-center gap-x-5 gap-y-1 border-t border-line px-3 py-2 text-[0.8125rem] text-muted">
      <p aria-live="polite" className="tabular-nums max-sm:grow">{`${range} of ${formatCount(total)}`}</p>
      <label className="flex items-center gap-2 whitespace-nowrap sm:ml-auto print:hidden">
        <span aria-hidden>Rows</span>
        <select
          aria-label="Rows per page"
          data-keep-focus="page-size"
          className="control w-auto"
          disabled={!hydrated}
          value={pageSize}
          onChange={(event) => navigation.go({ pageSize: Number(event.target.value) })}
        >
          {[...new Set([...pageSizes, pageSize])]
            .sort((a, b) => a - b)
            .map((size) => (
              <option key={size}>{size}</option>
            ))}
        </select>
      </label>
      <nav aria-label={`Pages of ${label}`} className="flex items-center max-sm:w-full print:hidden">
        <span className="mr-2 grow tabular-nums">{`Page ${formatCount(page)} of ${formatCount(last)}`}</span>
        {steps.map(({ name, Icon, to, possible }) => {
          const shared = { 'aria-label': name, 'data-keep-focus': name, className: step, children: <Icon /> }
          return possible ? (
            <StateLink key={name} {...shared} navigation={navigation} change={{ page: to }} />
          ) : (
            <span key={name} {...shared} role="link" aria-disabled tabIndex={-1} />
          )
        })}
      </nav>
    </div>
  )
}
