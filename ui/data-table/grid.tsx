import { clsx } from 'clsx'
import type { ComponentProps, ReactNode } from 'react'
import { Blank } from '@/ui/description-list'
import { useHydrated } from '@/ui/use-hydrated'
import { fixedWidth, type DataColumn } from './column'
import { HeaderCell } from './header-cell'
import type { Identified, TableModel } from './use-table-model'
import type { TableNavigation } from './use-table-navigation'

const LEAST_SHARED_WIDTH = 20

function withPadding(characters: number, columns = 1): string {
  return `calc(${characters}ch + ${columns * 1.5}rem)`
}

function RowCheckbox(props: ComponentProps<'input'>): ReactNode {
  return (
    <label className="flex h-9 cursor-pointer items-center pl-3 print:hidden">
      <input type="checkbox" className="size-4" disabled={!useHydrated()} {...props} />
    </label>
  )
}

function Cell<Row extends Identified>({ column, row }: { column: DataColumn<Row>; row: Row }): ReactNode {
  const content = column.cell ? column.cell(row) : String(Reflect.get(row, column.id) ?? '')
  return (
    <td
      title={typeof content === 'string' && content.length > LEAST_SHARED_WIDTH ? content : undefined}
      className={clsx('truncate px-3', column.align === 'right' && 'text-right tabular-nums')}
    >
      {(content ?? '') === '' ? !column.hideLabel && <Blank /> : content}
    </td>
  )
}

interface GridProps<Row extends Identified> {
  label: string
  table: TableModel<Row>
  columns: readonly DataColumn<Row>[]
  navigation: TableNavigation
  selectable: boolean
  rowLabel: (row: Row) => string
}

/** The layout is fixed, so the columns stay where they are from one page to the next. */
export function Grid<Row extends Identified>(props: GridProps<Row>): ReactNode {
  const { label, table, navigation, selectable, rowLabel } = props
  const columns = props.columns.filter(({ id }) => table.getColumn(id)?.getIsVisible())
  const widths = columns.map(fixedWidth)
  const characters = widths.reduce<number>((sum, width) => sum + (width ?? LEAST_SHARED_WIDTH), 0)
  const { rows } = table.getRowModel()
  const allSelected = table.getIsAllPageRowsSelected()
  return (
    <table
      className="w-full table-fixed print:min-w-0! print:table-auto"
      style={{ minWidth: withPadding(characters, columns.length + Number(selectable)) }}
    >
      <caption className="sr-only">{label}</caption>
      <colgroup>
        {selectable && <col className="w-8" />}
        {widths.map((width, index) => (
          <col key={index} style={width === undefined ? undefined : { width: withPadding(width) }} />
        ))}
      </colgroup>
      <thead className="bg-subtle text-xs text-muted">
        <tr>
          {selectable && (
            <td className="p-0">
              {rows.length > 0 && (
                <RowCheckbox
                  aria-label="Select all rows"
                  checked={allSelected}
                  onChange={table.getToggleAllPageRowsSelectedHandler()}
                  ref={(input) => {
                    if (input) input.indeterminate = !allSelected && table.getIsSomePageRowsSelected()
                  }}
                />
              )}
            </td>
          )}
          {columns.map((column) => (
            <HeaderCell key={column.id} column={column} navigation={navigation} />
          ))}
        </tr>
      </thead>
      <tbody className={clsx('transition-opacity', navigation.pending && 'opacity-55 delay-100')}>
        {rows.map((row) => (
          <tr
            key={row.id}
            className={clsx(
              'h-10 border-t border-line',
              row.getIsSelected() ? 'bg-brand-tint' : 'hover:bg-subtle',
            )}
          >
            {selectable && (
              <td className="p-0">
                <RowCheckbox
                  aria-label={`Select ${rowLabel(row.original)}`}
                  checked={row.getIsSelected()}
                  onChange={row.getToggleSelectedHandler()}
                />
              </td>
            )}
            {columns.map((column) => (
              <Cell key={column.id} column={column} row={row.original} />
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  )
}
