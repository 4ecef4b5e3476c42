import { isProblem } from '@/platform/errors/problem'
import type { Listable } from '@/platform/resource/resource'
import { fieldNamed, queryField, queryName } from './field-names'
import { badQuery, checkLimit, QUERY_LIMITS, quoted, windowSize } from './limits'
import { readOperand, writeOperand } from './operands'
import { EMPTY_QUERY, type Filter, type Query, type SegmentKind } from './query'
import { withFilter } from './refine'
import { BUILT_IN_SEGMENTS, PATH_PAGE_SIZE, splitAtHyphen } from './segment-kinds'

/** A path expression or its segments, still percent-encoded: the parser does the one decoding. */
export type PathExpression = string | readonly string[]

export interface PathOptions {
  /** Kinds of segment beyond the built-in ones. */
  segments?: readonly SegmentKind[]
}

export function parsePathQuery(
  listable: Listable,
  expression: PathExpression,
  options: PathOptions = {},
): Query {
  const path = typeof expression === 'string' ? expression : expression.join('/')
  checkLimit(path.length, QUERY_LIMITS.expressionLength, 'characters')
  const segments = path.split('/').filter((segment) => segment !== '')
  checkLimit(segments.length, QUERY_LIMITS.segments, 'segments')
  const kinds = [...BUILT_IN_SEGMENTS, ...(options.segments ?? [])]
  return segments.reduce((query, encoded) => {
    const segment = decodeSegment(encoded)
    try {
      return applySegment(listable, query, segment, kinds)
    } catch (error) {
      throw isProblem(error, 'bad-request') ? badQuery(`In ${quoted(segment)}: ${error.message}`) : error
    }
  }, EMPTY_QUERY)
}

/** The shortest expression that parses to `query`, ready to go into a URL. Empty for the empty query. */
export function formatPathQuery(listable: Listable, query: Query): string {
  const keys = query.sort.map((key) => (key.descending ? '-' : '') + queryName(listable, key.field))
  return [
    ...query.filters.map((filter) => filterSegment(listable, filter)),
    ...(query.search === '' ? [] : [`search-${encodeText(query.search)}`]),
    ...(keys.length === 0 ? [] : [`sort-${keys.join(',').replace(/^-/, 'desc-')}`]),
    ...windowSegments(query),
  ].join('/')
}

/** The expression for the rows that follow `query`'s, or null when there are none. */
export function nextPathQuery(listable: Listable, query: Query, total: number): string | null {
  const size = windowSize(query)
  if (size === 0 || query.skip + size >= total) return null
  return formatPathQuery(listable, { ...query, skip: query.skip + size })
}

function decodeSegment(encoded: string): string {
  try {
    return decodeURIComponent(encoded)
  } catch {
    throw badQuery(`In ${quoted(encoded)}: The percent-encoding is broken. Write a percent sign as %25.`)
  }
}

function applySegment(
  listable: Listable,
  query: Query,
  segment: string,
  kinds: readonly SegmentKind[],
): Query {
  const [head, argument = ''] = splitAtHyphen(segment)
  const kind = kinds.find(({ name }) => name.toLowerCase() === head.toLowerCase())
  if (kind) return kind.apply(query, argument, listable)
  const key = fieldNamed(listable, head)
  const [operator, value] = splitAtHyphen(argument)
  if (value === undefined) throw badQuery('A filter is written FIELD-OPERATOR-VALUE.')
  return withFilter(
    listable,
    query,
    key,
    operator.toLowerCase(),
    readOperand(queryField(listable, key), value),
  )
}

function filterSegment(listable: Listable, { field, operator, value }: Filter): string {
  const { kind } = queryField(listable, field)
  const text = writeOperand(value)
  return `${queryName(listable, field)}-${operator}-${kind === 'money' || kind === 'instant' ? text : encodeText(text)}`
}

/** Dots too, or a router would take `search-logo.png` for a file. */
function encodeText(text: string): string {
  return encodeURIComponent(text).replaceAll('.', '%2E')
}

function windowSegments({ skip, take }: Query): string[] {
  if (take === PATH_PAGE_SIZE && skip % take === 0) return [`page-${skip / take + 1}`]
  if (typeof take === 'number' && skip > 0 && skip % take === 0) return [`page-${skip / take + 1}-${take}`]
  return [...(skip > 0 ? [`skip-${skip}`] : []), ...(take === null ? [] : [`take-${take}`])]
}
