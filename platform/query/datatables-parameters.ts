import { badQuery, checkLimit, QUERY_LIMITS } from './limits'

/** The one value sent under a name such as `columns[0][data]`, or empty text. */
export type Parameters = (name: string) => string

/** The names that one form of the protocol gives to each part of a request. */
export interface Dialect {
  start: string
  length: string
  search: string
  regex: string
  data(column: number): string
  searchable(column: number): string
  columnSearch(column: number): string
  columnRegex(column: number): string
  orderColumn(key: number): string
  orderDirection(key: number): string
}

export const CURRENT: Dialect = {
  start: 'start',
  length: 'length',
  search: 'search[value]',
  regex: 'search[regex]',
  data: (column) => `columns[${column}][data]`,
  searchable: (column) => `columns[${column}][searchable]`,
  columnSearch: (column) => `columns[${column}][search][value]`,
  columnRegex: (column) => `columns[${column}][search][regex]`,
  orderColumn: (key) => `order[${key}][column]`,
  orderDirection: (key) => `order[${key}][dir]`,
}

export const LEGACY: Dialect = {
  start: 'iDisplayStart',
  length: 'iDisplayLength',
  search: 'sSearch',
  regex: 'bRegex',
  data: (column) => `mDataProp_${column}`,
  searchable: (column) => `bSearchable_${column}`,
  columnSearch: (column) => `sSearch_${column}`,
  columnRegex: (column) => `bRegex_${column}`,
  orderColumn: (key) => `iSortCol_${key}`,
  orderDirection: (key) => `sSortDir_${key}`,
}

const LEGACY_NAME = /^(sEcho$|iDisplay|sSearch|iSortCol_|mDataProp_|sColumns$)/
const COLUMN_NUMBER = /^(?:columns\[|mDataProp_|sSearch_)(\d+)/
const MAX_PARAMETERS = 2_000
const MAX_DEPTH = 4

/** A query string, a form or parsed JSON, under the names that a form would use. */
export function flattenRequest(input: unknown): Map<string, string> {
  if (typeof input !== 'object' || input === null) throw badQuery('A DataTables request must be an object.')
  const flat = new Map<string, string>()
  let seen = 0
  const add = (name: string, value: unknown, depth: number): void => {
    checkLimit(++seen, MAX_PARAMETERS, 'parameters')
    if (typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean') {
      flat.set(name, String(value))
    } else if (typeof value === 'object' && value !== null && depth < MAX_DEPTH) {
      for (const [key, inner] of Object.entries(value)) add(`${name}[${key}]`, inner, depth + 1)
    }
  }
  for (const [name, value] of entriesOf(input)) add(name, value, 1)
  return flat
}

export function isLegacy(flat: ReadonlyMap<string, string>): boolean {
  return !flat.has('draw') && [...flat.keys()].some((name) => LEGACY_NAME.test(name))
}

export function countColumns(flat: ReadonlyMap<string, string>): number {
  const count = Math.max(
    0,
    ...[...flat.keys()].map((name) => Number(COLUMN_NUMBER.exec(name)?.[1] ?? -1) + 1),
  )
  checkLimit(count, QUERY_LIMITS.dataTablesColumns, 'columns')
  return count
}

function entriesOf(input: object): Iterable<[string, unknown]> {
  if (input instanceof URLSearchParams || input instanceof FormData) return input
  if (!Array.isArray(input)) return Object.entries(input)
  // The legacy client hands its parameters over as a list of { name, value }.
  return input.map((pair: { name?: unknown; value?: unknown } | null) => [
    typeof pair?.name === 'string' ? pair.name : '',
    pair?.value,
  ])
}
