import { isProblem } from '@/platform/errors/problem'
import type { Listable } from '@/platform/resource/resource'
import { fieldNamed, queryField, queryName } from './field-names'
import { badQuery, DEFAULT_PAGE_SIZE, QUERY_LIMITS, quoted, wholeNumber, windowSize } from './limits'
import { readOperand, writeOperand } from './operands'
import { EMPTY_QUERY, type Query } from './query'
import { withFilter, withPage, withSearch } from './refine'
import { withSortList } from './segment-kinds'

export interface QueryStringOptions {
  /** Parameters that belong to the route, such as `format`. Any other unknown one is refused. */
  ignore?: readonly string[]
}

/** Reads `page`, `pageSize`, `sort`, `q`, `FIELD=VALUE` and `FIELD[OPERATOR]=VALUE`. */
export function parseQueryString(
  listable: Listable,
  parameters: URLSearchParams,
  options: QueryStringOptions = {},
): Query {
  let query = EMPTY_QUERY
  let page = 1
  let pageSize = DEFAULT_PAGE_SIZE
  for (const [name, value] of parameters) {
    if (options.ignore?.includes(name)) continue
    try {
      switch (name.toLowerCase()) {
        case 'page':
          if (value !== '') page = wholeNumber(value, 'The page', 1, QUERY_LIMITS.skip)
          break
        case 'pagesize':
          if (value !== '') pageSize = wholeNumber(value, 'The page size', 1, QUERY_LIMITS.pageSize)
          break
        case 'sort':
          if (value !== '') query = withSortList(listable, query, value)
          break
        case 'q':
          query = withSearch(query, value)
          break
        default:
          query = withParameterFilter(listable, query, name, value)
      }
    } catch (error) {
      throw isProblem(error, 'bad-request')
        ? badQuery(`In ${quoted(`${name}=${value}`)}: ${error.message}`)
        : error
    }
  }
  return withPage(query, page, pageSize)
}

/** A query's filters, search and sort without its window, as an export link takes them. */
export function formatQueryString(listable: Listable, query: Query): URLSearchParams {
  const parameters = new URLSearchParams()
  for (const { field, operator, value } of query.filters) {
    parameters.append(
      queryName(listable, field) + (operator === 'equals' ? '' : `[${operator}]`),
      writeOperand(value),
    )
  }
  if (query.search !== '') parameters.set('q', query.search)
  const keys = query.sort.map((key) => (key.descending ? '-' : '') + queryName(listable, key.field))
  if (keys.length > 0) parameters.set('sort', keys.join(','))
  return parameters
}

/** The query string, without `?`, of the page after one that `parseQueryString` gave. Null after the last. */
export function nextQueryString(listable: Listable, query: Query, total: number): string | null {
  const size = windowSize(query)
  if (size === 0 || query.skip + size >= total) return null
  const parameters = formatQueryString(listable, query)
  parameters.set('page', String(query.skip / size + 2))
  parameters.set('pageSize', String(size))
  return parameters.toString()
}

function withParameterFilter(listable: Listable, query: Query, parameter: string, value: string): Query {
  const [, name = parameter, operator = 'equals'] = /^(\w+)\[(\w*)\]$/.exec(parameter) ?? []
  const key = fieldNamed(listable, name)
  return withFilter(
    listable,
    query,
    key,
    operator.toLowerCase(),
    readOperand(queryField(listable, key), value),
  )
}
