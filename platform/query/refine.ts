import { fold } from '@/platform/resource/fold'
import type { Listable } from '@/platform/resource/resource'
import { queryField } from './field-names'
import { badQuery, checkLimit, QUERY_LIMITS, quoted } from './limits'
import { checkOperand, checkWords } from './operands'
import { OPERATORS, type Operator, type Query } from './query'

// Every parser builds its query from these steps, so all of them accept and refuse the same things.

export function withFilter(
  listable: Listable,
  query: Query,
  key: string,
  operator: string,
  value: unknown,
): Query {
  const field = queryField(listable, key)
  if (!isOperator(operator)) {
    throw badQuery(`There is no operator ${quoted(operator)}. Use one of: ${OPERATORS.join(', ')}.`)
  }
  if (operator === 'like' && field.kind !== 'text') {
    throw badQuery(`"like" is for text, which ${field.label} is not. Use "equals".`)
  }
  if (value === null && operator !== 'equals' && operator !== 'not') {
    throw badQuery(`A blank can only be matched with "equals" or "not". For the word itself, write 'null'.`)
  }
  checkLimit(query.filters.length + 1, QUERY_LIMITS.filters, 'filters')
  return {
    ...query,
    filters: [...query.filters, { field: key, operator, value: checkOperand(field, value) }],
  }
}

export function withSort(listable: Listable, query: Query, key: string, descending: boolean): Query {
  queryField(listable, key)
  checkLimit(query.sort.length + 1, QUERY_LIMITS.sortKeys, 'sort keys')
  return { ...query, sort: [...query.sort, { field: key, descending }] }
}

export function withSearch(query: Query, words: string): Query {
  const search = checkWords(`${query.search} ${words}`.trim().replace(/\s+/g, ' '))
  checkLimit(searchWords(search).length, QUERY_LIMITS.searchWords, 'words in its search')
  return { ...query, search }
}

export function withSkip(query: Query, count: number): Query {
  checkCount(count)
  checkLimit(query.skip + count, QUERY_LIMITS.skip, 'rows skipped')
  const take = typeof query.take === 'number' ? Math.max(0, query.take - count) : query.take
  return { ...query, skip: query.skip + count, take }
}

export function withTake(query: Query, count: number | 'all'): Query {
  if (count === 'all') return { ...query, take: query.take ?? 'all' }
  checkCount(count)
  checkLimit(count, QUERY_LIMITS.rows, 'rows in its reply; use export for more')
  return { ...query, take: typeof query.take === 'number' ? Math.min(query.take, count) : count }
}

export function withPage(query: Query, page: number, size: number): Query {
  if (!Number.isInteger(page) || page < 1 || size < 1)
    throw badQuery('A page and its size are counted from 1.')
  return withTake(withSkip(query, (page - 1) * size), size)
}

/** Folded first and split after, because folding can itself make spaces. */
export function searchWords(search: string): string[] {
  return search === '' ? [] : [...new Set(fold(search).split(/\s+/))].filter((word) => word !== '')
}

function isOperator(name: string): name is Operator {
  return (OPERATORS as readonly string[]).includes(name)
}

function checkCount(count: number): void {
  if (!Number.isInteger(count) || count < 0)
    throw badQuery('A number of rows must be whole and not negative.')
}
