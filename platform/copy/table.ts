/** What a column holds, in words that mean the same on both engines. */
export const COLUMN_TYPES = [
  'text',
  'integer',
  'float',
  'decimal',
  'boolean',
  'instant',
  'json',
  'bytes',
] as const

export type ColumnType = (typeof COLUMN_TYPES)[number]

export interface Column {
  name: string
  type: ColumnType
}

/** A table's name and the columns to copy, in the order of the values in its rows. */
export interface Shape {
  name: string
  columns: Column[]
}

/** A table as a database describes it. */
export interface Table extends Shape {
  /** Sets of required columns that tell rows apart, the primary key first. */
  keys: string[][]
  required: string[]
  /** The column whose values the database hands out. */
  counter: string | null
  references: { column: string; table: string; to: string }[]
}
