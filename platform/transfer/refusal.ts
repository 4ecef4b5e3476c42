import { isProblem, Problem } from '@/platform/errors/problem'
import { counted, TRANSFER_LIMITS } from './limits'
import type { ReadOptions } from './options'

export interface RowFault {
  /** As the user's spreadsheet numbers it. */
  row: number
  /** The column's header. Null, like `field` and `value`, for a fault of the whole row. */
  column: string | null
  field: string | null
  value: string | null
  message: string
}

/** Something the file leaves open. The answer is given as the option named. */
export interface Question {
  option: keyof ReadOptions
  message: string
  choices: { value: string; label: string }[]
}

/** The `details.extra` of a refused import. */
export type ImportRefusal = {
  rows: RowFault[]
  /** All faults, of which `rows` lists the first. */
  faultCount: number
  questions: Question[]
}

/** Counts every fault and keeps those of the earliest rows. */
export class Faults {
  count = 0
  readonly listed: RowFault[] = []

  add(fault: RowFault): void {
    this.count++
    const place = this.listed.findLastIndex(({ row }) => row <= fault.row) + 1
    if (place >= TRANSFER_LIMITS.listedFaults) return
    this.listed.splice(place, 0, { ...fault, value: fault.value === null ? null : shortened(fault.value) })
    if (this.listed.length > TRANSFER_LIMITS.listedFaults) this.listed.pop()
  }
}

export function shortened(text: string): string {
  return text.length > 120 ? `${text.slice(0, 120)}…` : text
}

export function wholeRowFault(row: number, message: string): RowFault {
  return { row, column: null, field: null, value: null, message }
}

export function describeFault({ row, column, value, message }: RowFault): string {
  return `Row ${row}${column ? `, ${column}` : ''}${value ? ` ${JSON.stringify(value)}` : ''}: ${message}`
}

export function refusal(extra: ImportRefusal): Problem {
  const parts = ['Nothing was imported.', ...extra.questions.map(({ message }) => message)]
  if (extra.rows[0]) parts.push(describeFault(extra.rows[0]))
  if (extra.faultCount > 1) parts.push(`There are ${counted(extra.faultCount)} faults in all.`)
  return new Problem('invalid', parts.join(' '), { extra })
}

export function ask(question: Question): Problem {
  return refusal({ rows: [], faultCount: 0, questions: [question] })
}

export function refuseRow(row: number, message: string): Problem {
  return refusal({ rows: [wholeRowFault(row, message)], faultCount: 1, questions: [] })
}

export function refuseFile(message: string, cause?: unknown): Problem {
  return new Problem('invalid', message, { extra: { rows: [], faultCount: 0, questions: [] }, cause })
}

export function refusalOf(error: unknown): ImportRefusal | undefined {
  const extra = isProblem(error, 'invalid') ? error.details.extra : undefined
  return extra && 'questions' in extra ? (extra as ImportRefusal) : undefined
}
