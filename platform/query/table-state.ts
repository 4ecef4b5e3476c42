import type { Listable } from '@/platform/resource/resource'
import { queryField } from './field-names'
import { DEFAULT_PAGE_SIZE, windowSize } from './limits'
import { typedOperand } from './operands'
import { formatPathQuery, parsePathQuery, type PathExpression, type PathOptions } from './path-query'
import { EMPTY_QUERY, type Operator, type Query } from './query'
import { withFilter, withPage, withSearch, withSort } from './refine'

/** The data table's state. Each `id` is a field's key, and `page` counts from 1. */
export interface TableState {
  page: number
  pageSize: number
  sort: { id: string; desc: boolean }[]
  search: string
  filters: { id: string; operator: Operator; value: string | null }[]
}

/** A state as a table hands it back, with operators not yet checked. */
export interface TableStateInput extends Omit<TableState, 'sort' | 'filters'> {
  sort: readonly TableState['sort'][number][]
  filters: readonly { id: string; operator: string; value: string | null }[]
}

/** The query behind a table's URL. Without a size of its own it gets the table's default. */
export function parseTableQuery(
  listable: Listable,
  expression: PathExpression,
  options?: PathOptions,
): Query {
  const query = parsePathQuery(listable, expression, options)
  return { ...query, take: query.take ?? DEFAULT_PAGE_SIZE }
}

/** A window that starts between pages, such as `skip-5`, is shown as the page it starts in. */
export function toTableState(query: Query): TableState {
  const pageSize = query.take === null || query.take === 0 ? DEFAULT_PAGE_SIZE : windowSize(query)
  return {
    page: Math.floor(query.skip / pageSize) + 1,
    pageSize,
    sort: query.sort.map(({ field, descending }) => ({ id: field, desc: descending })),
    search: query.search,
    filters: query.filters.map(({ field, operator, value }) => ({
      id: field,
      operator,
      value: value === null ? null : String(value),
    })),
  }
}

/** Throws a `bad-request` problem, fit to show, when a filter's value does not suit its field. */
function fromTableState(listable: Listable, state: TableStateInput): Query {
  let query = withSearch(EMPTY_QUERY, state.search)
  for (const { id, operator, value } of state.filters) {
    const operand = value === null ? null : typedOperand(queryField(listable, id), value)
    query = withFilter(listable, query, id, operator, operand)
  }
  for (const { id, desc } of state.sort) query = withSort(listable, query, id, desc)
  return withPage(query, state.page, state.pageSize)
}

/** The shortest expression for a state: empty for the first page of the default view. */
export function tableStatePath(listable: Listable, state: TableStateInput): string {
  const query = fromTableState(listable, state)
  const isDefaultWindow = query.skip === 0 && query.take === DEFAULT_PAGE_SIZE
  return formatPathQuery(listable, isDefaultWindow ? { ...query, take: null } : query)
}
