import { readNumber } from '../cells/numbers'
import { counted } from '../limits'
import type { ReadOptions } from '../options'
import { cellText, isFilled, type Row } from '../read/table'
import { shortened, type Question } from '../refusal'

const TOTAL = /^\s*((grand |sub[- ]?)?tota(l|ls|le|al|ux)|sum|(gesamt|zwischen)?summe|gesamt)(?=$|[\s:(])/i
const REMEMBERED_ROWS = 10_000

/** Watches one pass over a table for rows that tell of the data instead of being data: totals and closing notes. */
export class SummaryRows {
  private firstTotals: Row | undefined
  private totalsCount = 0
  private readonly totalsRows = new Set<number>()
  private previous: Row | undefined
  private note: Row | undefined

  constructor(private readonly choice: ReadOptions['totals']) {}

  leavesOut(row: Row): boolean {
    const { previous } = this
    this.previous = row
    if (this.choice !== 'import' && looksLikeTotals(row)) {
      this.firstTotals ??= row
      if (++this.totalsCount <= REMEMBERED_ROWS) this.totalsRows.add(row.number)
      return true
    }
    if (!hasOneCell(row)) this.note = undefined
    else if (previous && row.number > previous.number + 1 && !hasOneCell(previous)) this.note = row
    return false
  }

  leftOut(rowNumber: number): boolean {
    return this.totalsRows.has(rowNumber)
  }

  questions(): Question[] {
    if (!this.firstTotals || this.choice) return []
    const message = `${describe(this.firstTotals)} looks like a row of totals. Delete it, or set totals to "skip" or "import".`
    const choices = [
      { value: 'skip', label: 'Leave out rows of totals' },
      { value: 'import', label: 'Import them as records' },
    ]
    return [{ option: 'totals', message, choices }]
  }

  notices(): string[] {
    const notices = this.note
      ? [`${describe(this.note)} stands alone below the table and was read as a record.`]
      : []
    if (this.choice === 'skip' && this.totalsCount > 0)
      notices.push(`Rows of totals left out: ${counted(this.totalsCount)}.`)
    return notices
  }
}

function describe({ number, cells }: Row): string {
  return `Row ${number} ("${shortened(cellText(cells.find(isFilled)).trim())}")`
}

function hasOneCell({ cells }: Row): boolean {
  return cells.findIndex(isFilled) === cells.findLastIndex(isFilled)
}

/** A label such as "Total" with nothing but numbers after it. */
function looksLikeTotals({ cells }: Row): boolean {
  const label = cellText(cells.find(isFilled))
  const match = TOTAL.exec(label)
  if (!match) return false
  const rest = cells.filter(isFilled).slice(1).map(cellText)
  const isNumber = (text: string): boolean =>
    text.length < 80 && readNumber(text.trim()).readings.some(Boolean)
  return rest.every(isNumber) && (rest.length > 0 || !/^\s*\p{L}[^:]*$/u.test(label.slice(match[0].length)))
}
