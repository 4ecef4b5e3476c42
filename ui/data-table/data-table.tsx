'use client'

import { clsx } from 'clsx'
import { X } from 'lucide-react'
import { useId, type ReactNode } from 'react'
import { Button } from '@/ui/button'
import { CARD } from '@/ui/card'
import { formatCount } from '@/ui/format'
import type { DataColumn } from './column'
import { ColumnPicker } from './column-picker'
import { AddFilter, FilterChips } from './filters'
import { Grid } from './grid'
import { NoRows } from './no-rows'
import { Pager } from './pager'
import { SearchBox } from './search-box'
import type { TableState } from './table-state'
import { useKeptPlace } from './use-kept-place'
import { useTableModel, type Identified } from './use-table-model'
import { useTableNavigation } from './use-table-navigation'

const PAGE_SIZES = [10, 25, 50, 100]

export interface DataTableProps<Row extends Identified> {
  /** The name under which the browser remembers which columns are shown. */
  id: string
  /** What the rows are, such as "Jobs". */
  label: string
  columns: readonly DataColumn<Row>[]
  /** The current page only, already filtered and sorted. */
  rows: readonly Row[]
  /** How many rows match, on all pages. */
  total: number
  state: TableState
  hrefFor: (state: TableState) => string
  searchable?: boolean
  pageSizes?: readonly number[]
  /** Names a row for its checkbox. Defaults to its value in the first column. */
  rowLabel?: (row: Row) => string
  /** Rows can be selected only when this is given. */
  bulkActions?: (selected: Row[], clear: () => void) => ReactNode
  toolbar?: ReactNode
  /** Shown when there are no rows although nothing narrows them. */
  empty?: ReactNode
}

export function DataTable<Row extends Identified>(props: DataTableProps<Row>): ReactNode {
  const { id, label, columns, rows, total, state, bulkActions, searchable = true } = props
  const rootId = useId()
  const navigation = useTableNavigation(state, props.hrefFor)
  const table = useTableModel(id, columns, rows, state)
  useKeptPlace(id, rootId)

  const selected = table.getSelectedRowModel().rows.map((row) => row.original)
  const clear = (): void => table.resetRowSelection(true)
  const firstValue = (row: Row): string => String(Reflect.get(row, columns[0]?.id ?? 'id') ?? row.id)

  return (
    <div id={rootId} className="min-w-0">
      <div className={CARD}>
        <div className="flex flex-wrap items-center gap-2 p-3 print:hidden">
          {searchable && (
            <SearchBox tableId={id} label={`Search ${label.toLowerCase()}`} navigation={navigation} />
          )}
          <AddFilter tableId={id} columns={columns} navigation={navigation} />
          <div className="ml-auto flex flex-wrap items-center gap-2">
            {props.toolbar}
            <ColumnPicker table={table} />
          </div>
        </div>
        <FilterChips columns={columns} navigation={navigation} />
        <div
          data-scroller
          tabIndex={0}
          role="group"
          aria-label={`${label} table`}
          aria-busy={navigation.pending}
          className="relative overflow-x-auto border-t border-line -outline-offset-2"
        >
          <Grid
            {...{ label, table, columns, navigation }}
            selectable={bulkActions !== undefined}
            rowLabel={props.rowLabel ?? firstValue}
          />
        </div>
        {rows.length === 0 && (
          <div className="border-t border-line">
            <NoRows {...{ state, total, navigation }} empty={props.empty} />
          </div>
        )}
        {total > 0 && (
          <Pager
            {...{ label, navigation, total }}
            offset={(state.page - 1) * state.pageSize}
            shown={rows.length}
            pageSizes={props.pageSizes ?? PAGE_SIZES}
          />
        )}
      </div>
      {bulkActions && selected.length > 0 && (
        <div
          role="group"
          aria-label="Selected rows"
          className={clsx(
            'sticky bottom-4 z-10 mx-auto mt-3 flex w-fit max-w-full flex-wrap items-center justify-center gap-2',
            'rounded-xl border border-line-strong bg-surface py-2 pr-2 pl-4 shadow-float print:hidden',
          )}
        >
          <p aria-live="polite" className="relative mr-2 font-medium tabular-nums">
            {formatCount(selected.length)}
            <span className="max-sm:sr-only"> selected</span>
          </p>
          {bulkActions(selected, clear)}
          <Button variant="ghost" size="icon" aria-label="Clear selection" onClick={clear}>
            <X />
          </Button>
        </div>
      )}
    </div>
  )
}
