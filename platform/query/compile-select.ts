import type { Engine } from '@/platform/database/sql-session'
import type { Listable } from '@/platform/resource/resource'
import type { Query } from './query'
import { SqlClauses, type Statement } from './sql-clauses'

/**
 * Every row of a tenant's resource that matches, in order and without the window, for `SqlSession.stream`. It selects
 * one column for each of `fieldNames`, by default all the fields as declared. Read them with `fromStored`.
 */
export function compileSelect(
  resource: Listable,
  query: Query,
  engine: Engine,
  fieldNames?: readonly string[],
): Statement {
  const clauses = new SqlClauses(resource, query, engine, { derived: true })
  return clauses.statement(
    `SELECT ${clauses.columns('', fieldNames)} FROM ${clauses.table} ${clauses.where('narrow')} ${clauses.order()}`,
  )
}
