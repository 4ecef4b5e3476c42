import type { RawClient } from '@/platform/database/direct-reads'
import { quoteName, type Engine } from '@/platform/database/sql-session'
import type { Value } from '@/platform/resource/fields'
import type { Listable, RecordOf } from '@/platform/resource/resource'
import { comparedColumn, fromStored } from '@/platform/resource/storage'
import { queryField } from './field-names'
import { checkTakeAll, QUERY_LIMITS } from './limits'
import { planList, type KnownTotal } from './list-plan'
import { toListing } from './list-rows'
import type { Listing, Query } from './query'
import { runStatement } from './run-statement'
import { SqlClauses } from './sql-clauses'

export interface ListContext {
  engine: Engine
  inTransaction: boolean
  /** Belongs to one tenant's database. */
  memo: { get(key: string): object | undefined; set(key: string, value: object): unknown }
}

/** Lists a tenant's resource through its derived structures. The total is exact after any process's write. */
export async function listResource<R extends Listable>(
  db: RawClient,
  context: ListContext,
  resource: R,
  query: Query,
): Promise<Listing<RecordOf<R>>> {
  if (query.take === 'all') {
    checkTakeAll(query, (await listResource(db, context, resource, { ...query, skip: 0, take: 0 })).total)
  }
  const memoKey = `total:${JSON.stringify([resource.model, query.filters, query.search])}`
  // A transaction's own revisions may be rolled back and later given to other writes, so it goes without the memo.
  const memo = context.inTransaction ? undefined : context.memo
  let known = memo?.get(memoKey) as KnownTotal | undefined
  for (let attempt = 1; ; attempt++) {
    const plan = planList(resource, query, context.engine, known, attempt <= 2)
    const rows = await runStatement(db, context.engine, plan.statement)
    const listing = toListing(resource, rows)
    const misplaced = plan.reversed && listing.total !== known?.total
    known = { revision: String(rows[0]?._revision), total: listing.total, size: Number(rows[0]?._size) }
    memo?.set(memoKey, known)
    if (misplaced) continue
    checkTakeAll(query, listing.total)
    return listing
  }
}

/** The number of matches for each value of a field, most frequent first. Text is grouped by its folded form. */
export async function countByField(
  db: RawClient,
  engine: Engine,
  resource: Listable,
  name: string,
  query: Query,
): Promise<{ value: Value; count: number }[]> {
  const field = queryField(resource, name)
  const clauses = new SqlClauses(resource, query, engine, { derived: true })
  const group = quoteName(comparedColumn(resource, name))
  const value = field.kind === 'text' ? `min(${clauses.columns('', [name])})` : group
  const sql =
    `SELECT ${value} AS _value, count(*) AS _count FROM ${clauses.table} ${clauses.where('narrow')} ` +
    `GROUP BY ${group} ORDER BY _count DESC, ${group} NULLS LAST LIMIT ${QUERY_LIMITS.rows}`
  const rows = await runStatement(db, engine, clauses.statement(sql))
  return rows.map((row) => ({ value: fromStored(field, row._value), count: Number(row._count) }))
}
