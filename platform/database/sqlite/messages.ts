import type { SqlQuery, SqlResultSet } from '@prisma/driver-adapter-utils'
import type { SqlRow, SqlValue } from '../sql-session'

/** A file as one client sees it. A thread keeps its connections apart by `client`. */
export interface Target {
  client: number
  path: string
  /** The file that the client first opened. A file deleted or replaced since then is refused. */
  inode: string
  /** Checked on each new connection: the query must give this value. */
  identity?: { sql: string; value: string }
}

/** What a SQLite thread does. `handle` names a connection that a transaction or session holds. */
export interface Operations {
  read(target: Target, query: SqlQuery): Promise<SqlResultSet>
  begin(target: Target, handle: number): Promise<void>
  query(handle: number, query: SqlQuery): Promise<SqlResultSet>
  execute(handle: number, query: SqlQuery): Promise<number>
  end(handle: number, how: 'COMMIT' | 'ROLLBACK'): void
  closeClient(client: number): void

  openSession(path: string, handle: number, create: boolean): void
  all(handle: number, sql: string, parameters: readonly SqlValue[]): SqlRow[]
  run(handle: number, sql: string, parameters: readonly SqlValue[]): number
  script(handle: number, sql: string): void
  insertRows(handle: number, into: string, rows: readonly (readonly SqlValue[])[]): void
  openCursor(handle: number, cursor: number, sql: string, parameters: readonly SqlValue[]): void
  fetch(handle: number, cursor: number, count: number): SqlValue[][]
  closeCursor(handle: number, cursor: number): void
  closeSession(handle: number): void
}

export interface Request {
  id: number
  operation: keyof Operations
  args: unknown[]
}

export interface Failure {
  message: string
  /** SQLite's result code, such as `SQLITE_BUSY`. */
  code?: string
  /** The payload of a Prisma `DriverAdapterError`. */
  adapterCause?: unknown
}

export type Reply = { id: number; result: unknown } | { id: number; failure: Failure }
