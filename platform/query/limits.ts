import { Problem } from '@/platform/errors/problem'
import type { Query } from './query'

export const QUERY_LIMITS = {
  /** Characters in a path expression, as it stands in the URL. */
  expressionLength: 16_000,
  segments: 64,
  filters: 32,
  sortKeys: 8,
  searchWords: 16,
  /** Characters in a filter's value, or in a whole search. */
  valueLength: 1_000,
  /** Rows in one reply. */
  rows: 10_000,
  /** The query string's `pageSize`. */
  pageSize: 1_000,
  skip: 2_147_483_647,
  dataTablesColumns: 100,
} as const

/** Rows in a reply to a query that asks for no size. */
const DEFAULT_TAKE = 100

/** Rows in a page of a table or of a query string. */
export const DEFAULT_PAGE_SIZE = 25

export function badQuery(message: string): Problem {
  return new Problem('bad-request', message)
}

/** Users' text inside a message, cut short so that a refusal stays small. */
export function quoted(text: string): string {
  const shown = text.length > 200 ? `${text.slice(0, 200)}…` : text
  return `"${shown.replace(/[\p{Cc}\p{Surrogate}]/gu, '\uFFFD')}"`
}

export function checkLimit(count: number, limit: number, what: string): void {
  if (count > limit) throw badQuery(`A query may have at most ${limit.toLocaleString('en')} ${what}.`)
}

/** A count such as a page number, from digits. */
export function wholeNumber(text: string, what: string, min: number, max: number): number {
  const number = /^\d{1,15}$/.test(text) ? Number(text) : NaN
  if (number >= min && number <= max) return number
  throw badQuery(`${what} must be a whole number from ${min} to ${max.toLocaleString('en')}.`)
}

/** The most rows that a query's reply holds. */
export function windowSize(query: Query): number {
  return query.take === 'all' ? QUERY_LIMITS.rows : (query.take ?? DEFAULT_TAKE)
}

export function checkTakeAll(query: Query, total: number): void {
  if (query.take !== 'all' || total - query.skip <= QUERY_LIMITS.rows) return
  throw badQuery(
    `${total.toLocaleString('en')} rows match, and a reply holds at most ` +
      `${QUERY_LIMITS.rows.toLocaleString('en')}. Ask for them a page at a time, or use export.`,
  )
}
