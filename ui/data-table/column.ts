import type { ReactNode } from 'react'

export type ColumnFilter = (
  | { kind: 'choice'; options: readonly { value: string; label: string }[] }
  | { kind: 'text' | 'number' | 'date' | 'flag' }
) & {
  /** False leaves out "is blank" and "is not blank". */
  blank?: boolean
}

export interface ColumnInfo {
  id: string
  label: string
  align?: 'left' | 'right'
  /** In characters, so that it suits any font. Columns of text share the spare room unless given one. */
  width?: number
  sortable?: boolean
  hiddenByDefault?: boolean
  /** For a column of buttons: no visible heading, and it cannot be hidden. */
  hideLabel?: boolean
  filter?: ColumnFilter
}

export interface DataColumn<Row> extends ColumnInfo {
  /** Defaults to the row's value under the column's id, as text. */
  cell?: (row: Row) => ReactNode
}

const KIND_WIDTHS = { choice: 12, number: 10, date: 12, flag: 4, text: undefined }

/** The width of a column's content in characters, or undefined if it takes a share of the spare room. */
export function fixedWidth(column: ColumnInfo): number | undefined {
  const width = column.width ?? (column.filter && KIND_WIDTHS[column.filter.kind])
  return width === undefined || column.hideLabel ? width : Math.max(width, column.label.length + 2)
}
