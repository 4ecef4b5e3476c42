import { isProblem, Problem } from '@/platform/errors/problem'
import { END_IF_IDLE, unreachable } from './driver'
import type { Engine, SqlSession } from './sql-session'

export const STATE_TABLE = '_freehold_tenant'

/** Whose a database is, and which of that tenant's copies. */
export interface Identity {
  tenantId: string
  databaseId: string
}

/** The one row that every tenant database carries. */
export interface DatabaseState extends Identity {
  /** `stopped` while the tenant is being switched to another database, and for good in the copy left behind. */
  writes: 'open' | 'stopped'
  schemaVersion: string
}

/**
 * With `lock`, the row is held until the transaction ends. That puts a tenant's writes in one order on PostgreSQL,
 * as they are on SQLite, and makes stopping writes wait for those under way.
 */
export function stateQuery(engine: Engine, { lock = false } = {}): string {
  const suffix = lock && engine === 'postgres' ? ' FOR UPDATE' : ''
  return `SELECT tenant_id, database_id, writes, schema_version FROM ${STATE_TABLE}${suffix}`
}

export function toState(row: readonly unknown[] | undefined): DatabaseState {
  if (!row) throw unreachable('The database does not say whose it is.')
  const [tenantId, databaseId, writes, schemaVersion] = row
  return { tenantId, databaseId, writes, schemaVersion } as DatabaseState
}

export async function readState(session: SqlSession, options?: { lock: boolean }): Promise<DatabaseState> {
  if (options?.lock && session.engine === 'postgres') await session.script(END_IF_IDLE)
  const [row] = await session.query(stateQuery(session.engine, options))
  return toState(row && Object.values(row))
}

export function checkOwner(state: DatabaseState, { tenantId, databaseId }: Identity): void {
  if (state.tenantId !== tenantId) {
    throw unreachable(`The database of tenant ${tenantId} belongs to tenant ${state.tenantId}.`)
  }
  if (state.databaseId !== databaseId) {
    throw unreachable(`Database ${databaseId} holds another copy of its tenant's data, ${state.databaseId}.`)
  }
}

export function checkReadable(state: DatabaseState, identity: Identity, schemaVersion: string): void {
  checkOwner(state, identity)
  if (state.schemaVersion === schemaVersion) return
  throw unreachable(
    `The database has schema ${state.schemaVersion}, and this code needs ${schemaVersion}. Run freehold migrate.`,
  )
}

const WRITES_STOPPED = 'writes-stopped'

export function checkWritable(state: DatabaseState, identity: Identity, schemaVersion: string): void {
  checkReadable(state, identity, schemaVersion)
  if (state.writes === 'open') return
  throw new Problem('unavailable', 'The data is being moved. Nothing was changed; try again shortly.', {
    retryAfterSeconds: 5,
    cause: WRITES_STOPPED,
  })
}

export function isWritesStopped(error: unknown): boolean {
  return isProblem(error, 'unavailable') && error.cause === WRITES_STOPPED
}
