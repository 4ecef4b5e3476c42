import { isProblem } from '@/platform/errors/problem'
import type { Listable } from '@/platform/resource/resource'
import {
  countColumns,
  CURRENT,
  flattenRequest,
  isLegacy,
  LEGACY,
  type Dialect,
  type Parameters,
} from './datatables-parameters'
import { fieldNamed, queryField } from './field-names'
import { badQuery, checkLimit, QUERY_LIMITS, quoted, wholeNumber } from './limits'
import { readOperand } from './operands'
import { EMPTY_QUERY, type Listing, type Query } from './query'
import { withFilter, withSearch, withSkip, withSort, withTake } from './refine'

type Row = Readonly<Record<string, unknown>>

interface Sent {
  listable: Listable
  get: Parameters
  dialect: Dialect
  columns: readonly string[]
}

export interface DataTablesRequest {
  legacy: boolean
  draw: number
  /** Whether rows go out as objects, rather than as arrays in the order of `columns`. */
  named: boolean
  /** What the client calls each column. Empty for one that shows no field. */
  columns: string[]
  query: Query
}

export type DataTablesReply = { error?: string } & (
  | { draw: number; recordsTotal: number; recordsFiltered: number; data: unknown[]; sColumns?: string }
  | {
      sEcho: number
      iTotalRecords: number
      iTotalDisplayRecords: number
      aaData: unknown[]
      sColumns: string
    }
)

/** Answers a request of either form: `input` is URLSearchParams, FormData or parsed JSON. Always send it as a 200. */
export async function answerDataTables(
  listable: Listable,
  input: unknown,
  list: (query: Query) => Promise<Listing<Row>>,
): Promise<DataTablesReply> {
  let counter = { legacy: false, draw: 0 }
  try {
    counter = readCounter(flattenRequest(input))
    const request = parseDataTables(listable, input)
    const listing = await list(request.query)
    const filtered = request.query.filters.length > 0 || request.query.search !== ''
    const all = filtered ? await list({ ...EMPTY_QUERY, take: 0 }) : listing
    // The two counts are separate reads, and a delete may fall between them.
    return dataTablesReply(listable, request, listing, Math.max(all.total, listing.total))
  } catch (error) {
    if (!isProblem(error, 'bad-request')) throw error
    const request = { ...counter, named: true, columns: [], query: EMPTY_QUERY }
    return { ...dataTablesReply(listable, request, { rows: [], total: 0 }, 0), error: error.message }
  }
}

function parseDataTables(listable: Listable, input: unknown): DataTablesRequest {
  const flat = flattenRequest(input)
  const get: Parameters = (name) => flat.get(name) ?? ''
  const counter = readCounter(flat)
  const dialect = counter.legacy ? LEGACY : CURRENT
  const { named, columns } = readColumns(listable, get, dialect, countColumns(flat))
  let query = withSearch(EMPTY_QUERY, plainSearch(get, dialect.search, dialect.regex))
  const sent = { listable, get, dialect, columns }
  query = withOrder(sent, withColumnSearches(sent, query))
  query = withSkip(query, wholeNumber(get(dialect.start) || '0', dialect.start, 0, QUERY_LIMITS.skip))
  const length = get(dialect.length)
  if (length === '-1') query = withTake(query, 'all')
  else if (length !== '') query = withTake(query, wholeNumber(length, dialect.length, 0, QUERY_LIMITS.rows))
  return { ...counter, named, columns, query }
}

function dataTablesReply(
  listable: Listable,
  request: DataTablesRequest,
  { rows, total }: Listing<Row>,
  unfilteredTotal: number,
): DataTablesReply {
  const keys = request.columns.map((column) => keyOf(listable, column))
  const data = request.named ? rows : rows.map((row) => keys.map((key) => (key ? row[key] : null)))
  const sColumns = request.columns.join(',')
  if (request.legacy) {
    return {
      sEcho: request.draw,
      iTotalRecords: unfilteredTotal,
      iTotalDisplayRecords: total,
      aaData: data,
      sColumns,
    }
  }
  const reply = { draw: request.draw, recordsTotal: unfilteredTotal, recordsFiltered: total, data }
  return request.named ? reply : { ...reply, sColumns }
}

/** The counter goes back as an integer whatever was sent, since clients have put it into pages unescaped. */
function readCounter(flat: ReadonlyMap<string, string>): { legacy: boolean; draw: number } {
  const legacy = isLegacy(flat)
  const draw = Number.parseInt(flat.get(legacy ? 'sEcho' : 'draw') ?? '', 10)
  return { legacy, draw: Number.isSafeInteger(draw) ? draw : 0 }
}

function readColumns(
  listable: Listable,
  get: Parameters,
  dialect: Dialect,
  count: number,
): Pick<DataTablesRequest, 'named' | 'columns'> {
  const listed = get('sColumns') === '' ? [] : get('sColumns').split(',')
  checkLimit(listed.length, QUERY_LIMITS.dataTablesColumns, 'columns')
  const sent = Array.from({ length: Math.max(count, listed.length) }, (_, column) => ({
    data: get(dialect.data(column)),
    name: (listed[column] ?? get(`columns[${column}][name]`)).trim(),
  }))
  // The client sends a position for a column that reads an array, and "function" for one that computes its value.
  const isName = (data: string): boolean => !/^(\d*|function|null)$/.test(data)
  if (sent.some(({ data }) => isName(data))) {
    return { named: true, columns: sent.map(({ data, name }) => (isName(data) ? data : name)) }
  }
  if (sent.some(({ name }) => name !== '')) return { named: false, columns: sent.map(({ name }) => name) }
  return { named: sent.length === 0 && dialect === CURRENT, columns: Object.keys(listable.fields) }
}

function withColumnSearches(sent: Sent, query: Query): Query {
  const { listable, get, dialect } = sent
  let filtered = query
  for (let column = 0; column < QUERY_LIMITS.dataTablesColumns; column++) {
    const text = plainSearch(get, dialect.columnSearch(column), dialect.columnRegex(column))
    if (text === '' || get(dialect.searchable(column)) === 'false') continue
    const key = queriedKey(sent, column)
    const field = queryField(listable, key)
    filtered =
      field.kind === 'text'
        ? withFilter(listable, filtered, key, 'like', text)
        : withFilter(listable, filtered, key, 'equals', readOperand(field, text))
  }
  return filtered
}

function withOrder(sent: Sent, query: Query): Query {
  const { listable, get, dialect } = sent
  const declared = get('iSortingCols')
  const count = declared === '' ? Infinity : wholeNumber(declared, 'iSortingCols', 0, QUERY_LIMITS.sortKeys)
  let sorted = query
  for (let key = 0; key < count && get(dialect.orderColumn(key)) !== ''; key++) {
    const name = dialect.orderColumn(key)
    const column = wholeNumber(get(name), name, 0, QUERY_LIMITS.dataTablesColumns - 1)
    const direction = get(dialect.orderDirection(key)).toLowerCase() || 'asc'
    if (direction !== 'asc' && direction !== 'desc') {
      throw badQuery(`There is no sort direction ${quoted(direction)}. Use asc or desc.`)
    }
    sorted = withSort(listable, sorted, queriedKey(sent, column), direction === 'desc')
  }
  return sorted
}

function plainSearch(get: Parameters, name: string, regexName: string): string {
  const text = get(name).trim()
  if (text !== '' && get(regexName) === 'true')
    throw badQuery('Regular expressions are not supported. Search for plain text.')
  return text
}

/** A column that reads an array shows the cell at its `data` position, which reordering moves away from its own. */
function queriedKey({ listable, get, dialect, columns }: Sent, column: number): string {
  const data = get(dialect.data(column))
  const name = columns[/^\d+$/.test(data) ? Number(data) : column]
  if (!name) throw badQuery(`Column ${column} shows no field, so it cannot be sorted or searched.`)
  return keyOf(listable, name) ?? fieldNamed(listable, name)
}

/** Rows are keyed by the fields' keys, so a column may go by that as well as by the name used in queries. */
function keyOf(listable: Listable, name: string): string | undefined {
  const lower = name.toLowerCase()
  return Object.entries(listable.fields).find(
    ([key, { query }]) => key.toLowerCase() === lower || (query && query.toLowerCase() === lower),
  )?.[0]
}
