import type { SqlQuery, SqlResultSet } from '@prisma/driver-adapter-utils'
import { isProblem, Problem } from '@/platform/errors/problem'
import type { Engine } from './sql-session'

/** Where a database is, and how to get in. */
export type Location = { engine: 'sqlite'; path: string } | { engine: 'postgres'; url: string }

/** A write transaction that has begun. Ending it gives its connection back, whatever the outcome. */
export interface DriverTransaction {
  query(query: SqlQuery): Promise<SqlResultSet>
  execute(query: SqlQuery): Promise<number>
  end(how: 'COMMIT' | 'ROLLBACK'): Promise<void>
}

/** What an engine provides under a Prisma client. */
export interface Driver {
  readonly engine: Engine
  /** Runs on a connection that is in no transaction. */
  read(query: SqlQuery): Promise<SqlResultSet>
  begin(): Promise<DriverTransaction>
  close(): Promise<void>
}

/** How long a request waits for a lock or a connection before it is told to try again. */
export const WAIT_LIMIT_MS = 30_000

/**
 * Has PostgreSQL end a transaction whose process has frozen or been cut off, which would otherwise hold its locks for
 * hours. It is shorter than the wait of the writes behind it.
 */
export const END_IF_IDLE = 'SET LOCAL idle_in_transaction_session_timeout = 20000'

export function plainSql(sql: string): SqlQuery {
  return { sql, args: [], argTypes: [] }
}

export function busy(cause: string): Problem {
  return new Problem('unavailable', 'The database is busy. Nothing was changed; try again shortly.', {
    retryAfterSeconds: 5,
    cause,
  })
}

export function unreachable(cause: unknown): Problem {
  if (isProblem(cause, 'unavailable')) return cause
  return new Problem('unavailable', 'The database is not available.', { retryAfterSeconds: 30, cause })
}
