import type { Field, Value } from '@/platform/resource/fields'
import type { Resource } from '@/platform/resource/resource'
import { checkValue } from '@/platform/resource/values'
import { ColumnReader } from '../cells/column-reader'
import { counted } from '../limits'
import type { ReadOptions } from '../options'
import { cellText, columnLetters, isFilled, type MergedRange, type Row, type Source } from '../read/table'
import { Faults, wholeRowFault, type Question } from '../refusal'
import type { Layout } from './layout'
import { SummaryRows } from './summary-rows'

export type Values = Record<string, Value>

interface MappedColumn {
  index: number
  header: string
  name: string
  field: Field
  reader: ColumnReader
}

/** Turns rows into checked values, noting what is wrong with them. What it infers lasts from one pass to the next. */
export class RowReader {
  faults = new Faults()
  /** A value in this pass was met before its column's convention was known. */
  undecided = false
  private readonly mapped: MappedColumn[]
  private readonly defaults: Values = {}
  /** Columns without a heading that turned out to hold something. */
  private readonly unnamed = new Set<number>()
  private readonly named: boolean[]
  private summaries: SummaryRows
  private hiddenRows = 0

  constructor(
    resource: Resource,
    private readonly layout: Layout,
    private readonly source: Source,
    private readonly options: ReadOptions,
  ) {
    this.summaries = new SummaryRows(options.totals)
    const file = { from1904: source.format === 'xlsx' && source.from1904, verbatim: layout.verbatim }
    this.mapped = layout.columns.flatMap(({ index, header, field: name }) => {
      if (name === null) return []
      const field = resource.fields[name]!
      return { index, header, name, field, reader: new ColumnReader(field, options, file) }
    })
    this.named = layout.columns.map(
      ({ index, field }) => field !== null || isFilled(layout.header?.cells[index]),
    )
    for (const [name, field] of Object.entries(resource.fields)) {
      if (!field.readOnly) this.defaults[name] = 'default' in field ? (field.default ?? null) : null
    }
  }

  startPass(): void {
    this.faults = new Faults()
    this.undecided = false
    this.summaries = new SummaryRows(this.options.totals)
    this.hiddenRows = 0
  }

  /** Null for a row that holds no record or has a fault. */
  read(row: Row): Values | null {
    if (row.number <= (this.layout.header?.number ?? 0)) return null
    if (!this.layout.verbatim && this.summaries.leavesOut(row)) return null
    const misshapen = this.shapeFault(row)
    if (misshapen) {
      this.faults.add(wholeRowFault(row.number, misshapen))
      return null
    }
    if (row.hidden) this.hiddenRows++
    const values = { ...this.defaults }
    let whole = true
    for (const { index, header, name, field, reader } of this.mapped) {
      const cell = row.cells[index] ?? ''
      const outcome = reader.read(cell, row.number)
      if (outcome === 'undecided') {
        this.undecided = true
        whole = false
        continue
      }
      const checked = 'fault' in outcome ? { error: outcome.fault } : checkValue(field, outcome.input)
      if ('value' in checked) values[name] = checked.value
      else {
        this.faults.add({
          row: row.number,
          column: header,
          field: name,
          value: cellText(cell),
          message: checked.error,
        })
        whole = false
      }
    }
    return whole ? values : null
  }

  /** A merged cell shows its value in rows or columns that hold nothing. */
  noteMerged(range: MergedRange): void {
    if (range.firstRow <= (this.layout.header?.number ?? 0)) return
    if (range.lastRow === range.firstRow && this.summaries.leftOut(range.firstRow)) return
    const column = this.mapped.find(({ index }) => index >= range.firstColumn && index <= range.lastColumn)
    if (!column) return
    const message = `The cells ${range.name} are merged. Unmerge them and give each its own value.`
    this.faults.add({ row: range.firstRow, column: column.header, field: column.name, value: null, message })
  }

  conventionQuestions(): Question[] {
    const questions = this.mapped.flatMap(({ reader, header }) => reader.question(header) ?? [])
    return questions.filter(
      ({ option }, at) => questions.findIndex((other) => other.option === option) === at,
    )
  }

  questions(): Question[] {
    return [...this.conventionQuestions(), ...this.summaries.questions()]
  }

  ignoredColumns(): string[] {
    const ignored = this.layout.columns.filter(({ field, index }) => field === null && this.named[index])
    return [
      ...ignored.map(({ header }) => header),
      ...[...this.unnamed].map((index) => `Column ${columnLetters(index)}`),
    ]
  }

  /** Everything that was assumed or left out. */
  notices(): string[] {
    const { source, layout, options, hiddenRows } = this
    const guessed = source.format === 'csv' && !options.encoding && source.encoding === 'windows-1252'
    return [
      guessed && 'The file is not UTF-8 and was read as Windows-1252.',
      source.format === 'xlsx' && source.sheets.length > 1 && `Only the sheet "${source.sheet}" was read.`,
      layout.rowsAbove > 0 && `Everything above the header in row ${layout.header?.number} was left out.`,
      ...this.summaries.notices(),
      hiddenRows > 0 && `Hidden rows included: ${counted(hiddenRows)}.`,
      ...this.mapped.flatMap(({ reader, header }) =>
        [...reader.notices].map((notice) => `${header}: ${notice}`),
      ),
    ].filter((notice) => typeof notice === 'string')
  }

  private shapeFault({ cells }: Row): string | undefined {
    const { header, widths } = this.layout
    const isCsv = this.source.format === 'csv'
    if (isCsv && !widths.includes(cells.length)) {
      const advice =
        cells.length > widths[0]!
          ? 'Put quotation marks around any value that holds the delimiter.'
          : 'Add the missing ones, empty if need be, and check that the file is whole.'
      return `The row has ${cells.length} ${cells.length === 1 ? 'cell' : 'cells'} where ${widths[0]} are expected. ${advice}`
    }
    for (let index = 0; index < cells.length; index++) {
      if (this.named[index] || !isFilled(cells[index])) continue
      if (isCsv && index > this.named.lastIndexOf(true) && header && this.options.mapping?.[index] !== null) {
        return `Column ${columnLetters(index)} has a value but no heading. Give it one, or check that no value has moved.`
      }
      this.unnamed.add(index)
    }
    const repeatsHeader = header && cells.length > 1 && header.cells.every((cell, at) => cell === cells[at])
    return repeatsHeader ? 'The row repeats the header. Delete it.' : undefined
  }
}
