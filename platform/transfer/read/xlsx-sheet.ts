import { counted, TRANSFER_LIMITS } from '../limits'
import { refuseRow } from '../refusal'
import { errorCell, isFilled, type Batch, type Cell, type MergedRange, type Row } from './table'
import { damagedWorkbook, type Attributes, type XlsxArchive, type XmlVisitor } from './xlsx-archive'
import { dateCell, numberCell } from './xlsx-numbers'
import { isTrue, unescapeText, type Sheet, type Workbook } from './xlsx-workbook'

const UNCALCULATED: Cell = {
  kind: 'error',
  text: '=',
  message: 'This formula has no saved result. Open the workbook in a spreadsheet program and save it again.',
}

export async function* sheetBatches(
  archive: XlsxArchive,
  workbook: Workbook,
  sheet: Sheet,
): AsyncGenerator<Batch> {
  const reader = new SheetReader(workbook)
  for await (const fraction of archive.walk(sheet.part, reader)) {
    yield { rows: reader.rows.splice(0), merged: reader.merged.splice(0), fraction }
  }
}

class SheetReader implements XmlVisitor {
  readonly rows: Row[] = []
  readonly merged: MergedRange[] = []
  private row: Row = { number: 0, cells: [] }
  private rowCharacters = 0
  private column = -1
  private cell: Attributes = {}
  private content: string | undefined
  private hasFormula = false
  private inContent = false
  private inPhonetics = false

  constructor(private readonly workbook: Workbook) {}

  open(name: string, attributes: Attributes): void {
    if (name === 'c') {
      this.column = attributes.r ? columnIndex(attributes.r) : this.column + 1
      this.cell = attributes
      this.content = undefined
      this.hasFormula = false
    } else if (name === 'v' || name === 't') {
      this.inContent = !this.inPhonetics
      this.content ??= ''
    } else if (name === 'row') {
      const number = attributes.r ? Number(attributes.r) : this.row.number + 1
      if (!Number.isInteger(number)) throw damagedWorkbook()
      this.row = { number, cells: [], hidden: isTrue(attributes.hidden) }
      this.column = -1
      this.rowCharacters = 0
    } else if (name === 'f') this.hasFormula = true
    else if (name === 'rPh') this.inPhonetics = true
    else if (name === 'mergeCell' && attributes.ref) this.merged.push(mergedRange(attributes.ref))
  }

  text(text: string): void {
    if (!this.inContent) return
    this.content += text
    this.rowCharacters += text.length
    if (this.rowCharacters > TRANSFER_LIMITS.rowCharacters) {
      const limit = counted(TRANSFER_LIMITS.rowCharacters)
      throw refuseRow(this.row.number, `The row is over the limit of ${limit} characters.`)
    }
  }

  close(name: string): void {
    this.inContent = false
    if (name === 'c') this.place(this.value())
    else if (name === 'rPh') this.inPhonetics = false
    else if (name === 'row' && this.row.cells.length > 0) this.rows.push(this.row)
  }

  private place(cell: Cell): void {
    if (!isFilled(cell)) return
    if (this.column >= TRANSFER_LIMITS.columns) {
      const limit = counted(TRANSFER_LIMITS.columns)
      throw refuseRow(this.row.number, `The row has more than the limit of ${limit} columns.`)
    }
    while (this.row.cells.length < this.column) this.row.cells.push('')
    this.row.cells[this.column] = cell
  }

  private value(): Cell {
    const { content, cell, workbook } = this
    if (!content) return this.hasFormula && (cell.t !== 'str' || content === undefined) ? UNCALCULATED : ''
    switch (cell.t) {
      case 's': {
        const text = workbook.sharedTexts[Number(content)]
        if (text === undefined) throw damagedWorkbook()
        return text
      }
      case 'str':
      case 'inlineStr':
        return unescapeText(content)
      case 'b':
        return isTrue(content) ? 'TRUE' : 'FALSE'
      case 'e':
        return errorCell(content)
      case 'd': {
        const time = Date.parse(/T[\d:.]+$/.test(content) ? `${content}Z` : content)
        return dateCell(Number.isNaN(time) ? undefined : new Date(time).toISOString(), content)
      }
      default:
        return numberCell(content, workbook.formats[Number(cell.s ?? 0)], workbook.from1904)
    }
  }
}

function columnIndex(reference: string): number {
  let index = 0
  for (let at = 0; reference.charCodeAt(at) >= 65; at++) index = index * 26 + (reference.charCodeAt(at) & 31)
  if (index === 0) throw damagedWorkbook()
  return index - 1
}

function mergedRange(name: string): MergedRange {
  const [first = '', last = first] = name.split(':')
  const rowOf = (reference: string): number => Number(reference.replace(/\D/g, ''))
  return {
    name,
    firstRow: rowOf(first),
    lastRow: rowOf(last),
    firstColumn: columnIndex(first),
    lastColumn: columnIndex(last),
  }
}
