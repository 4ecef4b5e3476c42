/** Text, or a value whose type a workbook states. `text` is how such a value reads. */
export type Cell =
  | string
  | { kind: 'number'; text: string; value: number; percent: boolean }
  | { kind: 'date'; text: string; instant: string }
  | { kind: 'error'; text: string; message: string }

export interface Row {
  /** As a spreadsheet numbers it, from 1. */
  number: number
  cells: Cell[]
  hidden?: boolean
}

/** Rows count from 1 and columns from 0. */
export interface MergedRange {
  name: string
  firstRow: number
  lastRow: number
  firstColumn: number
  lastColumn: number
}

/** A few milliseconds' worth of rows, none of them empty. */
export interface Batch {
  rows: Row[]
  merged?: MergedRange[]
  /** How much of the file has been read, from 0 to 1. */
  fraction: number
}

export type Source =
  | { format: 'csv'; encoding: string; delimiter: string }
  | { format: 'xlsx'; sheet: string; sheets: string[]; from1904: boolean }

export interface Table {
  source: Source
  /** Reads from the start each time. */
  batches(): AsyncIterable<Batch>
  close(): void
}

export function cellText(cell: Cell | undefined): string {
  return typeof cell === 'string' ? cell : (cell?.text ?? '')
}

export function isFilled(cell: Cell | undefined): boolean {
  return typeof cell === 'string' ? cell.trim() !== '' : cell !== undefined
}

export function errorCell(text: string): Cell {
  return { kind: 'error', text, message: 'This is the error of a formula. Correct it or clear the cell.' }
}

export function columnLetters(index: number): string {
  return (
    (index >= 26 ? columnLetters(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26))
  )
}

export async function firstRows(batches: AsyncIterable<Batch>, count: number): Promise<Row[]> {
  const rows: Row[] = []
  for await (const batch of batches) {
    rows.push(...batch.rows.slice(0, count - rows.length))
    if (rows.length === count) break
  }
  return rows
}
