import { clsx } from 'clsx'
import { ArrowDown, ArrowUp } from 'lucide-react'
import type { ReactNode } from 'react'
import type { ColumnInfo } from './column'
import { StateLink } from './state-link'
import { toggleSort } from './table-state'
import type { TableNavigation } from './use-table-navigation'

export function HeaderCell({
  column,
  navigation,
}: {
  column: ColumnInfo
  navigation: TableNavigation
}): ReactNode {
  const { sort } = navigation.state
  const position = sort.findIndex((key) => key.id === column.id)
  const key = sort[position]
  const Arrow = key?.desc ? ArrowDown : ArrowUp
  const layout = clsx('flex h-9 items-center gap-1 px-3', column.align === 'right' && 'flex-row-reverse')
  const label = <span className={column.hideLabel ? 'sr-only' : 'truncate'}>{column.label}</span>
  return (
    <th scope="col" aria-sort={key && (key.desc ? 'descending' : 'ascending')} className="p-0 font-medium">
      {column.sortable ? (
        <StateLink
          navigation={navigation}
          change={{ sort: toggleSort(sort, column.id, false) }}
          shiftChange={{ sort: toggleSort(sort, column.id, true) }}
          title="Sort. Hold Shift to sort by several columns."
          data-keep-focus={`sort:${column.id}`}
          className={clsx(layout, 'group -outline-offset-2 select-none hover:text-ink', key && 'text-ink')}
        >
          {label}
          <span
            aria-hidden
            className={clsx(
              'flex items-center',
              key ? 'text-brand-text' : 'invisible group-hover:visible group-focus-visible:visible',
            )}
          >
            <Arrow className="size-3.5" />
            {key && sort.length > 1 && position + 1}
          </span>
        </StateLink>
      ) : (
        <span className={layout}>{label}</span>
      )}
    </th>
  )
}
