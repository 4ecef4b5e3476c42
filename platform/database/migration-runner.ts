import { randomUUID } from 'node:crypto'
import { Problem } from '@/platform/errors/problem'
import type { Migration } from './migrations'
import type { SqlSession } from './sql-session'

/** The advisory lock that Prisma's own tools take. */
const MIGRATION_LOCK = 72707369

const HISTORY_TABLE = {
  sqlite: `CREATE TABLE IF NOT EXISTS "_prisma_migrations" (
    "id" TEXT PRIMARY KEY NOT NULL, "checksum" TEXT NOT NULL, "finished_at" DATETIME, "migration_name" TEXT NOT NULL,
    "logs" TEXT, "rolled_back_at" DATETIME, "started_at" DATETIME NOT NULL DEFAULT current_timestamp,
    "applied_steps_count" INTEGER UNSIGNED NOT NULL DEFAULT 0)`,
  postgres: `CREATE TABLE IF NOT EXISTS "_prisma_migrations" (
    "id" VARCHAR(36) PRIMARY KEY NOT NULL, "checksum" VARCHAR(64) NOT NULL, "finished_at" TIMESTAMPTZ,
    "migration_name" VARCHAR(255) NOT NULL, "logs" TEXT, "rolled_back_at" TIMESTAMPTZ,
    "started_at" TIMESTAMPTZ NOT NULL DEFAULT now(), "applied_steps_count" INTEGER NOT NULL DEFAULT 0)`,
}

export interface MigrationHooks {
  /** Runs under the lock, before anything is changed. */
  first?(): Promise<void>
  /** Runs before the pending migrations, if there are any. */
  before?(pending: readonly Migration[]): Promise<void>
  /** Runs last in the same transaction, pending migrations or not. */
  after?(): Promise<void>
}

/** Refuses a migration that was applied somewhere, if this code lacks it or has another text for it. */
export function checkKnown(
  { name, checksum }: Omit<Migration, 'sql'>,
  migrations: readonly Migration[],
): void {
  const known = migrations.find((migration) => migration.name === name)
  if (!known)
    throw new Problem(
      'conflict',
      `The data is newer than this code: it has migration ${name}. Upgrade Freehold.`,
    )
  if (known.checksum !== checksum)
    throw new Problem(
      'conflict',
      `Migration ${name} was edited after it was applied. Put it back and add a new one.`,
    )
}

/** The migrations that a database lacks. Refuses one that ran an edited, unknown or unfinished migration. */
export async function pendingMigrations(
  session: SqlSession,
  migrations: readonly Migration[],
): Promise<Migration[]> {
  const applied = await session.query<{ migration_name: string; checksum: string; finished_at: unknown }>(
    'SELECT migration_name, checksum, finished_at FROM "_prisma_migrations" WHERE rolled_back_at IS NULL',
  )
  for (const { migration_name: name, checksum, finished_at } of applied) {
    checkKnown({ name, checksum }, migrations)
    if (finished_at === null) {
      throw new Problem(
        'conflict',
        `Migration ${name} was left unfinished by another tool. Settle it with prisma migrate resolve.`,
      )
    }
  }
  return migrations.filter(({ name }) => !applied.some((row) => row.migration_name === name))
}

/** Keeps migrations off until the session closes. To an older snapshot, a table that PostgreSQL has rewritten looks empty. */
export async function holdOffMigrations(session: SqlSession): Promise<void> {
  if (session.engine === 'postgres') await session.query(`SELECT pg_advisory_lock_shared(${MIGRATION_LOCK})`)
}

/** Applies what is pending in one transaction, under a lock that other processes wait for. Returns their names. */
export async function applyMigrations(
  session: SqlSession,
  migrations: readonly Migration[],
  hooks: MigrationHooks = {},
): Promise<string[]> {
  const sqlite = session.engine === 'sqlite'
  // Prisma alters a SQLite table by copying and dropping it. The pragma with which it keeps that from cascading has
  // no effect inside a transaction, so it is set here.
  if (sqlite) await session.script('PRAGMA foreign_keys = OFF')
  try {
    return await session.transaction(async () => {
      if (!sqlite) await session.query(`SELECT pg_advisory_xact_lock(${MIGRATION_LOCK})`)
      await hooks.first?.()
      await session.script(HISTORY_TABLE[session.engine])
      const pending = await pendingMigrations(session, migrations)
      if (pending.length > 0) await hooks.before?.(pending)
      for (const migration of pending) await apply(session, migration)
      await hooks.after?.()
      return pending.map(({ name }) => name)
    })
  } finally {
    if (sqlite) await session.script('PRAGMA foreign_keys = ON').catch(() => undefined)
  }
}

async function apply(session: SqlSession, { name, sql, checksum }: Migration): Promise<void> {
  const now = (): string | number => (session.engine === 'sqlite' ? Date.now() : new Date().toISOString())
  const startedAt = now()
  try {
    if (session.engine === 'sqlite' && /\bDROP TABLE\b/i.test(sql)) await redefineTables(session, sql)
    else await session.script(sql)
  } catch (cause) {
    throw new Error(`Migration ${name} failed:`, { cause })
  }
  await session.run(
    `INSERT INTO "_prisma_migrations" (id, checksum, migration_name, started_at, finished_at, applied_steps_count)
     VALUES ($1, $2, $3, $4, $5, 1)`,
    [randomUUID(), checksum, name, startedAt, now()],
  )
}

/** A copied table forgets the ids of its deleted rows, and would hand them out again. */
async function redefineTables(session: SqlSession, sql: string): Promise<void> {
  const counted = await session.query(`SELECT 1 FROM sqlite_schema WHERE name = 'sqlite_sequence'`)
  const counters =
    counted.length > 0
      ? await session.query<{ name: string; seq: number }>('SELECT * FROM sqlite_sequence')
      : []
  await session.script(sql)
  for (const { name, seq } of counters) {
    await session.run('DELETE FROM sqlite_sequence WHERE name = $1 AND seq < $2', [name, seq])
    await session.run(
      `INSERT INTO sqlite_sequence SELECT name, $2 FROM sqlite_schema
       WHERE type = 'table' AND name = $1 AND name NOT IN (SELECT name FROM sqlite_sequence)`,
      [name, seq],
    )
  }
  const [orphan] = await session.query<{ table: string }>(
    'SELECT "table" FROM pragma_foreign_key_check LIMIT 1',
  )
  if (orphan) throw new Error(`It would leave rows in ${orphan.table} without the rows they refer to.`)
}
