import type { Resource } from '@/platform/resource/resource'
import { TRANSFER_LIMITS } from '../limits'
import type { ReadOptions } from '../options'
import { cellText, columnLetters, firstRows, isFilled, type Row, type Table } from '../read/table'
import { refuseFile, shortened, type Question } from '../refusal'
import type { FieldFinder } from './headings'

export interface Column {
  index: number
  /** The heading, or `Column C` where there is none. */
  header: string
  /** Null for a column that is not imported. */
  field: string | null
  ignored?: 'unknown' | 'read-only' | 'chosen'
}

/** Where a file's data stands, and which field each column fills. */
export interface Layout {
  /** Undefined for a file without a header. */
  header: Row | undefined
  rowsAbove: number
  columns: Column[]
  /** The numbers of cells that a CSV row may have. Any other number means that values have moved. */
  widths: number[]
  /** The file has all the read-only columns of an export, so its text is taken exactly as it stands. */
  verbatim: boolean
  firstRows: Row[]
  questions: Question[]
}

export async function readLayout(
  resource: Resource,
  table: Table,
  findField: FieldFinder,
  options: ReadOptions,
): Promise<Layout> {
  const sample = await firstRows(table.batches(), TRANSFER_LIMITS.headerRows)
  if (sample.length === 0) throw refuseFile('The file is empty.')
  const header =
    options.headerRow === undefined ? findHeader(sample, findField) : givenHeader(sample, options.headerRow)
  const data = sample.filter(({ number }) => number > (header?.number ?? 0))
  const { cells } = header ?? sample[0]!
  const lengths = [...new Set(data.map((row) => row.cells.length))]
  const width = table.source.format === 'csv' ? cells.length : Math.max(cells.length, ...lengths)
  const headings = Array.from({ length: width }, (_, index) => (header ? cellText(cells[index]).trim() : ''))
  const columns = mapColumns(resource, headings, findField, options.mapping ?? {})
  const named = header ? headings.findLastIndex(Boolean) + 1 : width
  const readOnly = Object.keys(resource.fields).filter((name) => resource.fields[name]!.readOnly)
  return {
    header,
    rowsAbove: header ? sample.indexOf(header) : 0,
    columns,
    // Some programs end only the header, or only the rows, with a delimiter.
    widths: data.length > 1 && lengths.length === 1 && lengths[0]! >= named ? [width, lengths[0]!] : [width],
    verbatim: readOnly.every((name) => headings.includes(name)),
    firstRows: data,
    questions: mappingQuestions(resource, columns),
  }
}

function givenHeader(sample: Row[], number: number): Row | undefined {
  const header = sample.find((row) => row.number === number)
  if (header || number === 0) return header
  throw refuseFile(
    `Row ${number} cannot be the header: it is not among the first ${TRANSFER_LIMITS.headerRows} filled rows.`,
  )
}

/** The row that names the most fields, or failing that the first that is about as wide as the table. */
function findHeader(sample: Row[], findField: FieldFinder): Row {
  const filled = sample.map(({ cells }) => cells.filter(isFilled).length)
  const scores = sample.map(
    ({ cells }) => new Set(cells.flatMap((cell) => findField(cellText(cell)) ?? [])).size,
  )
  const top = Math.max(...scores)
  const best = scores.indexOf(top)
  const firstWide = filled.findIndex((count) => count > Math.max(...filled) / 2)
  if (top >= 2) return sample[best]!
  // One match may be chance: a title that reads "Customer", or a value in the data.
  const isFirstOfItsWidth = filled.slice(0, best).every((count) => count < Math.max(2, filled[best]!))
  const isTitle = best < firstWide && scores[firstWide] === top
  return sample[top === 1 && isFirstOfItsWidth && !isTitle ? best : firstWide]!
}

function mapColumns(
  resource: Resource,
  headings: string[],
  findField: FieldFinder,
  mapping: NonNullable<ReadOptions['mapping']>,
): Column[] {
  const writable = Object.keys(resource.fields).filter((name) => !resource.fields[name]!.readOnly)
  for (const [index, field] of Object.entries(mapping)) {
    if (field === null) continue
    if (!writable.includes(field)) {
      throw refuseFile(`No field called "${field}" can be imported. Map to one of: ${writable.join(', ')}.`)
    }
    if (Number(index) >= headings.length) {
      throw refuseFile(`The mapping names column ${Number(index) + 1}, but the file has ${headings.length}.`)
    }
  }
  const taken = Object.values(mapping)
  return headings.map((heading, index): Column => {
    const column = { index, header: shortened(heading) || `Column ${columnLetters(index)}` }
    const chosen = mapping[index]
    if (chosen) return { ...column, field: chosen }
    const field = findField(heading)
    if (chosen === null || (field && taken.includes(field)))
      return { ...column, field: null, ignored: 'chosen' }
    if (field && writable.includes(field)) return { ...column, field }
    return { ...column, field: null, ignored: field ? 'read-only' : 'unknown' }
  })
}

function mappingQuestions(resource: Resource, columns: Column[]): Question[] {
  const name = ({ header, index }: Column): string => `"${header}" (${columnLetters(index)})`
  const question = (message: string, among: Column[]): Question => ({
    option: 'mapping',
    message,
    choices: among.map((column) => ({ value: String(column.index), label: name(column) })),
  })
  const found = `The columns are ${columns.slice(0, 12).map(name).join(', ')}${columns.length > 12 ? ', …' : ''}`
  const questions = Object.entries(resource.fields).flatMap(([field, declared]) => {
    const { label, required, readOnly } = declared
    const sources = columns.filter((column) => column.field === field)
    if (sources.length > 1) {
      return question(
        `Columns ${sources.map(name).join(' and ')} each give ${label}. Keep just one.`,
        sources,
      )
    }
    if (sources.length > 0 || !required || readOnly || 'default' in declared) return []
    return question(`No column gives ${label}, which is required. ${found}: rename or map one.`, columns)
  })
  if (questions.length > 0 || columns.some(({ field }) => field)) return questions
  return [question(`No column matches a field. ${found}: rename or map them.`, columns)]
}
