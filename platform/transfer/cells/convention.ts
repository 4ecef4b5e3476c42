import type { Question } from '../refusal'
import type { Readings } from './readings'

const CONVENTIONS = {
  dateOrder: [
    { value: 'dmy', label: 'day first' },
    { value: 'mdy', label: 'month first' },
  ],
  decimal: [
    { value: '.', label: 'a decimal point' },
    { value: ',', label: 'a decimal comma' },
  ],
} as const

/** `undecided` is a value that could be either, met before anything in its column showed which. */
export type Outcome = { input: string | number | boolean | null } | { fault: string } | 'undecided'

/** Which of two conventions a column follows. The caller says so, or else the first value that fits only one. */
export class Convention {
  private side: 0 | 1 | undefined
  private decidedBy: { row: number; text: string } | undefined
  private doubt: { row: number; text: string; readings: Readings } | undefined

  constructor(
    private readonly option: keyof typeof CONVENTIONS,
    given: string | undefined,
  ) {
    if (given !== undefined) this.side = given === CONVENTIONS[option][0].value ? 0 : 1
  }

  /** At least one of the readings must exist. */
  choose(readings: Readings, text: string, row: number): Outcome {
    const [first, second] = readings
    if (first === second) return { input: first! }
    if (this.side === undefined) {
      if (first !== undefined && second !== undefined) {
        this.doubt ??= { row, text, readings }
        return 'undecided'
      }
      this.side = first === undefined ? 1 : 0
      this.decidedBy = { row, text }
    }
    const input = readings[this.side]
    if (input !== undefined) return { input }
    const [one, other] = CONVENTIONS[this.option]
    const [kept, broken] = this.side === 0 ? [one, other] : [other, one]
    const reason = this.decidedBy
      ? `"${this.decidedBy.text}" in row ${this.decidedBy.row} has ${kept.label}`
      : `${kept.label} was chosen`
    return { fault: `This is written with ${broken.label}, but ${reason}. Write the whole column one way.` }
  }

  question(column: string): Question | undefined {
    if (this.side !== undefined || !this.doubt) return undefined
    const { row, text, readings } = this.doubt
    const [one, other] = CONVENTIONS[this.option]
    return {
      option: this.option,
      message:
        `"${text}" (row ${row}, ${column}) could be ${readings[0]} or ${readings[1]}, and nothing in the column ` +
        `shows which. Set ${this.option} to "${one.value}" or "${other.value}".`,
      choices: [one, other].map(({ value, label }, side) => ({
        value,
        label: `${readings[side]} (${label})`,
      })),
    }
  }
}
