import type { ChoiceField, Field } from '@/platform/resource/fields'
import type { ReadOptions } from '../options'
import { cellText, type Cell } from '../read/table'
import type { Question } from '../refusal'
import { Convention, type Outcome } from './convention'
import { readDate, TIME_DROPPED } from './dates'
import { readNumber } from './numbers'
import { spelling } from './spelling'

const YES = [
  'true',
  'yes',
  'y',
  't',
  '1',
  'x',
  'on',
  '✓',
  '✔',
  'ja',
  'wahr',
  'oui',
  'vrai',
  'si',
  'sí',
  'sì',
  'verdadero',
]
const NO = ['false', 'no', 'n', 'f', '0', 'off', 'nein', 'falsch', 'non', 'faux', 'falso']
const FLAGS = new Map([
  ...YES.map((word) => [word, true] as const),
  ...NO.map((word) => [word, false] as const),
])
/** No date or number is longer, and the patterns for them need not be safe on long text. */
const LONGEST_SPELLING = 80
const NOT_A_NUMBER = { fault: 'This is not a number. Write it like 1250.50, or leave the cell empty.' }
const NOT_A_DATE = { fault: 'This is not a date, or not one certain day. Write it like 2024-03-25.' }

/** Turns one column's cells, as people write them, into input for the field's own validation. */
export class ColumnReader {
  readonly notices = new Set<string>()
  private readonly convention: Convention
  private readonly choices: Map<string, string>
  private currency: { sign: string; row: number } | undefined

  constructor(
    private readonly field: Field,
    options: ReadOptions,
    private readonly file: { from1904: boolean; verbatim: boolean },
  ) {
    const option = field.kind === 'date' ? 'dateOrder' : 'decimal'
    this.convention = new Convention(option, options[option])
    this.choices = field.kind === 'choice' ? choiceSpellings(field) : new Map()
  }

  /** Null input is an empty cell. */
  read(cell: Cell, row: number): Outcome {
    if (typeof cell !== 'string' && cell.kind === 'error') return { fault: cell.message }
    const text = cellText(cell).trim()
    if (text === '') return { input: null }
    switch (this.field.kind) {
      case 'text':
        return typeof cell === 'string'
          ? { input: this.file.verbatim ? cell : text.normalize() }
          : typedText(cell)
      case 'choice':
        return { input: this.choices.get(text) ?? this.choices.get(spelling(text)) ?? text }
      case 'flag': {
        const input = FLAGS.get(text.toLowerCase())
        return input === undefined ? { fault: 'Write yes or no.' } : { input }
      }
      case 'instant':
        return { input: typeof cell !== 'string' && cell.kind === 'date' ? cell.instant : text }
      case 'date':
        return this.date(cell, text, row)
      case 'money':
        return this.number(cell, text, row)
      case 'integer': {
        const outcome = this.number(cell, text, row)
        if (outcome === 'undecided' || 'fault' in outcome) return outcome
        return /^-?\d+$/.test(String(outcome.input))
          ? { input: Number(outcome.input) }
          : { fault: 'Write a whole number.' }
      }
    }
  }

  question(column: string): Question | undefined {
    return this.convention.question(column)
  }

  private date(cell: Cell, text: string, row: number): Outcome {
    if (typeof cell !== 'string' && cell.kind === 'date') {
      if (text.length > 10) this.notices.add(TIME_DROPPED)
      return { input: text.slice(0, 10) }
    }
    if (text.length > LONGEST_SPELLING) return NOT_A_DATE
    const { readings, notice } = readDate(text, this.file.from1904)
    if (readings[0] === undefined && readings[1] === undefined) return NOT_A_DATE
    if (notice) this.notices.add(notice)
    return this.convention.choose(readings, text, row)
  }

  private number(cell: Cell, text: string, row: number): Outcome {
    if (typeof cell !== 'string') {
      return cell.kind === 'number' && !cell.percent ? { input: String(cell.value) } : NOT_A_NUMBER
    }
    if (text.length > LONGEST_SPELLING) return NOT_A_NUMBER
    const { readings, currency } = readNumber(text)
    if (readings[0] === undefined && readings[1] === undefined) return NOT_A_NUMBER
    if (currency) {
      if (this.field.kind !== 'money') return NOT_A_NUMBER
      const first = (this.currency ??= { sign: currency, row })
      if (first.sign !== currency) {
        return {
          fault: `This is in ${currency}, but row ${first.row} is in ${first.sign}. Use one currency.`,
        }
      }
    }
    return this.convention.choose(readings, text, row)
  }
}

function typedText(cell: Exclude<Cell, string>): Outcome {
  if (cell.kind !== 'number' || Math.abs(cell.value) < 1e15) return { input: cell.text }
  return {
    fault: 'A spreadsheet keeps only 15 digits of a number. Format the column as text and type it again.',
  }
}

/** Exact values and labels, and loose spellings wherever they fit just one choice. */
function choiceSpellings({ options }: ChoiceField): Map<string, string> {
  const labels = Object.entries(options).map(([value, label]) => [label, value] as const)
  const exact = [...labels, ...Object.keys(options).map((value) => [value, value] as const)]
  const loose = exact.map(([text, value]) => [spelling(text), value] as const)
  const clear = loose.filter(
    ([text, value]) => text && loose.every(([other, its]) => other !== text || its === value),
  )
  return new Map([...clear, ...exact])
}
