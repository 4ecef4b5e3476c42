import type { RawClient } from '@/platform/database/direct-reads'
import type { Engine } from '@/platform/database/sql-session'
import type { Listable, RecordOf } from '@/platform/resource/resource'
import { toRecord } from '@/platform/resource/storage'
import { checkTakeAll, windowSize } from './limits'
import type { Listing, Query } from './query'
import { runStatement, type RawRow } from './run-statement'
import { SqlClauses, type ClauseOptions } from './sql-clauses'

export interface ListOptions extends Pick<ClauseOptions, 'scope' | 'key'> {
  /** A `SELECT` that stands for the table, to list a join. The model's name must then be no table's. */
  view?: string
}

/** Lists any table, in one statement so that rows and total agree. It needs no derived structures. */
export async function listRows<L extends Listable>(
  db: RawClient,
  engine: Engine,
  listable: L,
  query: Query,
  options: ListOptions = {},
): Promise<Listing<RecordOf<L>>> {
  const clauses = new SqlClauses(listable, query, engine, options)
  const source = `FROM ${clauses.table} ${clauses.where()}`
  const window = clauses.window(windowSize(query), query.skip)
  const sql = joinPage(
    clauses,
    `SELECT count(*) AS _total ${source}`,
    `${source} ${clauses.order()} ${window}`,
  )
  const view = options.view ? `WITH ${clauses.table} AS NOT MATERIALIZED (${options.view}) ` : ''
  const listing = toListing(listable, await runStatement(db, engine, clauses.statement(view + sql)))
  checkTakeAll(query, listing.total)
  return listing
}

/**
 * Puts the single row of `head` beside each row of a page, or by itself when the page is empty. The page is found by
 * keys alone, which an index can supply, and only its own rows are then read in full.
 */
export function joinPage(clauses: SqlClauses, head: string, page: string): string {
  return (
    `SELECT head.*, page._key, ${clauses.columns('found.')} FROM (${head}) AS head ` +
    `LEFT JOIN (SELECT ${clauses.key} AS _key ${page}) AS page ON 1 = 1 ` +
    `LEFT JOIN ${clauses.table} AS found ON found.${clauses.key} = page._key ${clauses.order('found.')}`
  )
}

export function toListing<L extends Listable>(listable: L, rows: readonly RawRow[]): Listing<RecordOf<L>> {
  return {
    rows: rows[0]?._key === null ? [] : rows.map((row) => toRecord(listable, row)),
    total: Number(rows[0]?._total),
  }
}
