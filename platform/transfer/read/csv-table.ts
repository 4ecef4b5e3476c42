import { setImmediate } from 'node:timers/promises'
import { Parser, type Options } from 'csv-parse'
import { parse } from 'csv-parse/sync'
import { FORMULA_ERROR, unguard } from '../formula-guard'
import { counted, TRANSFER_LIMITS } from '../limits'
import { refuseRow } from '../refusal'
import { decodedText, detectEncoding, type TextFile } from './encoding'
import { errorCell, isFilled, type Batch, type Cell, type Row, type Table } from './table'
import { notATable } from './unsupported'

interface Dialect {
  delimiter: string
  /** The length of a `sep=` line, which spreadsheets do not show or count. */
  skip: number
  /** The usual number of cells in a row. */
  width: number
}

interface RawRecord {
  record: string[]
  raw: string
}

const DELIMITERS = [',', ';', '\t', '|']
const SAMPLE_CHARACTERS = 30_000
const UNCLOSED =
  'A quotation mark opens a cell here and is not closed. Close it, and double any inside the cell.'

const SYNTAX = {
  record_delimiter: ['\r\n', '\n', '\r'],
  relax_column_count: true,
  relax_quotes: true,
  ltrim: true,
} satisfies Options

export async function openCsv(
  file: TextFile,
  givenEncoding: string | undefined,
  isHeading: (text: string) => boolean,
): Promise<Table> {
  const encoding = await detectEncoding(file, givenEncoding)
  let sample = ''
  for await (const { text } of decodedText(file.path, encoding)) {
    sample += text
    if (sample.length >= SAMPLE_CHARACTERS) break
  }
  if (/^\s*<(\?xml|!doctype|html|table|meta)/i.test(sample)) throw notATable('a web page or an XML document')
  if (/^\s*(\[\s*)?\{\s*"/.test(sample)) throw notATable('JSON')
  const dialect = detectDialect(sample, isHeading)
  return {
    source: { format: 'csv', encoding, delimiter: dialect.delimiter },
    batches: () => readBatches(file, encoding, dialect),
    close: () => {},
  }
}

/** Prefers the delimiter that reveals the most known headings, then the one that gives rows of one width. */
function detectDialect(sample: string, isHeading: (text: string) => boolean): Dialect {
  const stated = /^"?sep=([^"\r\n])"?[,;\t]*(\r\n?|\n)/i.exec(sample)
  const skip = stated?.[0].length ?? 0
  const trials = (stated?.[1] ? [stated[1]] : DELIMITERS).map((delimiter) => {
    const options = { ...SYNTAX, delimiter, skip_records_with_error: true, skip_empty_lines: true }
    const rows: string[][] = parse(sample.slice(skip), { ...options, to: TRANSFER_LIMITS.headerRows })
    const headings = Math.max(0, ...rows.map((row) => row.filter(isHeading).length))
    const alike = (width: number): number => rows.filter((row) => row.length === width).length
    const width = rows.map((row) => row.length).sort((a, b) => alike(b) - alike(a) || b - a)[0] ?? 1
    const evenness = width > 1 || headings > 0 ? alike(width) : 0
    return { delimiter, skip, width, headings, evenness }
  })
  trials.sort((a, b) => b.headings - a.headings || b.evenness - a.evenness || b.width - a.width)
  return trials[0]!
}

/** Hands over the records of each piece of text at once, which costs far less than a stream of single records. */
class BatchParser extends Parser {
  private records: RawRecord[] = []

  override push(record: unknown): boolean {
    if (record !== null) this.records.push(record as RawRecord)
    return true
  }

  /** Without text, ends the input. */
  async feed(text?: string): Promise<{ records: RawRecord[]; error: unknown }> {
    const error = await new Promise<unknown>((resolve) =>
      text === undefined ? this.end((failure?: unknown) => resolve(failure)) : this.write(text, resolve),
    )
    return { records: this.records.splice(0), error }
  }
}

async function* readBatches(file: TextFile, encoding: string, dialect: Dialect): AsyncGenerator<Batch> {
  const { delimiter, width } = dialect
  const parser = new BatchParser({ ...SYNTAX, delimiter, raw: true })
  // `feed` returns the same errors.
  parser.on('error', () => {})
  // The parser builds an Error for every row not as wide as its first, so a title would make a long file slow.
  // A row 0 of the usual width prevents that.
  let lead = `${delimiter.repeat(width - 1)}\r\n`
  let skip = dialect.skip
  let number = -1
  let unfinished = 0

  const rowsOf = async (text?: string): Promise<Row[]> => {
    const { records, error } = await parser.feed(text)
    const rows: Row[] = []
    for (const { record, raw } of records) {
      number++
      if (!record.some(isFilled)) continue
      if (record.length > TRANSFER_LIMITS.columns) {
        throw refuseRow(
          number,
          `The row has more than the limit of ${counted(TRANSFER_LIMITS.columns)} columns.`,
        )
      }
      if (record.some((cell) => ranOver(cell, raw, delimiter))) throw refuseRow(number, UNCLOSED)
      rows.push({ number, cells: record.map(toCell) })
    }
    if (error) throw refuseRow(number + 1, UNCLOSED)
    unfinished = records.length > 0 ? 0 : unfinished + (text?.length ?? 0)
    if (unfinished > TRANSFER_LIMITS.rowCharacters) {
      const limit = counted(TRANSFER_LIMITS.rowCharacters)
      throw refuseRow(
        number + 1,
        `The row is over the limit of ${limit} characters. Is a quotation mark not closed?`,
      )
    }
    return rows
  }

  for await (const { text, bytes } of decodedText(file.path, encoding)) {
    const rows = await rowsOf(lead + text.slice(skip))
    lead = ''
    skip = 0
    yield { rows, fraction: bytes / file.size }
    await setImmediate()
  }
  yield { rows: await rowsOf(), fraction: 1 }
}

/**
 * Loose quotes are allowed for the sake of `5" pipe`. The parser then also lets an unclosed quote swallow cells and
 * rows up to the next one. Such a cell keeps its opening quote, without having been written with it doubled.
 */
function ranOver(cell: string, raw: string, delimiter: string): boolean {
  if (!cell.startsWith('"') || !(/[\r\n]/.test(cell) || cell.includes(delimiter))) return false
  return !raw.includes(`"${cell.replaceAll('"', '""')}"`)
}

function toCell(text: string): Cell {
  switch (text[0]) {
    case "'":
      return unguard(text)
    case '=':
      // Other programs write ="007" to make Excel keep the zeros.
      return /^="([^"]*)"$/.exec(text)?.[1] ?? text
    case '#':
      return FORMULA_ERROR.test(text) ? errorCell(text) : text
    default:
      return text
  }
}
