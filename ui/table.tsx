import { clsx } from 'clsx'
import type { Key, ReactNode } from 'react'
import { Blank } from './description-list'
import { EmptyState } from './empty-state'

export interface TableColumn<Row> {
  label: string
  /** Keeps the label for screen readers only, as for a column of buttons. */
  hideLabel?: boolean
  align?: 'left' | 'right'
  cell: (row: Row, index: number) => ReactNode
  footer?: ReactNode
}

interface TableProps<Row> {
  label: string
  columns: readonly TableColumn<Row>[]
  rows: readonly Row[]
  /** Needed when rows hold state, such as buttons, and can come and go. */
  rowKey?: (row: Row) => Key
  empty?: ReactNode
}

/** A short list shown whole. For paging, sorting and search there is `DataTable`. */
export function Table<Row>({ label, columns, rows, rowKey, empty }: TableProps<Row>): ReactNode {
  if (rows.length === 0) return empty ?? <EmptyState title="Nothing here yet" />
  const cellClass = (column: TableColumn<Row>): string =>
    clsx('px-3 py-2 first:pl-4 last:pr-4', column.align === 'right' ? 'text-right tabular-nums' : 'text-left')
  return (
    <div role="group" aria-label={label} tabIndex={0} className="relative overflow-x-auto -outline-offset-2">
      <table className="w-full">
        <caption className="sr-only">{label}</caption>
        <thead className="bg-subtle text-xs whitespace-nowrap text-muted">
          <tr>
            {columns.map((column, index) => (
              <th key={index} scope="col" className={clsx(cellClass(column), 'font-medium')}>
                <span className={clsx(column.hideLabel && 'sr-only')}>{column.label}</span>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, position) => (
            <tr key={rowKey?.(row) ?? position} className="h-10 border-t border-line">
              {columns.map((column, index) => (
                <td key={index} className={cellClass(column)}>
                  {column.cell(row, position) ?? (!column.hideLabel && <Blank />)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
        {columns.some((column) => column.footer !== undefined) && (
          <tfoot className="border-t border-line-strong font-semibold">
            <tr>
              {columns.map((column, index) => (
                <td key={index} className={cellClass(column)}>
                  {column.footer}
                </td>
              ))}
            </tr>
          </tfoot>
        )}
      </table>
    </div>
  )
}
