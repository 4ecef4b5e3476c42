import { quoteName, type Engine, type SqlSession } from '@/platform/database/sql-session'
import { Problem } from '@/platform/errors/problem'
import { readTables } from './read-tables'
import type { Shape, Table } from './table'

/** Statistics of a nearly empty table mislead the planner once it has grown. */
const ANALYZED_FROM_ROWS = 1000

/**
 * SQLite's foreign keys are a setting of the connection: see `withoutForeignKeys`. Autovacuum would hold up putting
 * PostgreSQL's back, which a move does while writes wait.
 */
const RULES: Record<Engine, string> = {
  sqlite: `SELECT 'DROP TRIGGER "' || replace(name, '"', '""') || '"' AS suspend, sql AS resume
    FROM sqlite_schema WHERE type = 'trigger'`,
  postgres: `SELECT format('ALTER TABLE %s DROP CONSTRAINT %I', conrelid::regclass, conname) AS suspend,
      format('ALTER TABLE %s ADD CONSTRAINT %I %s NOT VALID', conrelid::regclass, conname, pg_get_constraintdef(oid)) AS resume
    FROM pg_constraint WHERE contype = 'f'
    UNION ALL SELECT format('ALTER TABLE %s DISABLE TRIGGER %I', tgrelid::regclass, tgname),
      format('ALTER TABLE %s ENABLE TRIGGER %I', tgrelid::regclass, tgname)
    FROM pg_trigger WHERE NOT tgisinternal AND tgenabled = 'O'
    UNION ALL SELECT format('ALTER TABLE %I SET (autovacuum_enabled = false)', relname),
      format('ALTER TABLE %I RESET (autovacuum_enabled)', relname)
    FROM pg_class WHERE relnamespace = current_schema()::regnamespace AND relkind = 'r' AND reloptions IS NULL`,
}

/** Call it outside a transaction, on a session that is closed after loading. */
export async function withoutForeignKeys(session: SqlSession): Promise<void> {
  if (session.engine === 'sqlite') await session.script('PRAGMA foreign_keys = OFF')
}

/**
 * Readies a new database to take rows in any order, exactly as they are: without foreign keys, the triggers of its
 * migrations, or the rows that those put in. Returns the script that puts the rules back, which reads no row.
 */
export async function clearForLoading(session: SqlSession, tables: readonly Table[]): Promise<string> {
  const rules = await session.query<{ suspend: string; resume: string }>(RULES[session.engine])
  const emptying = tables.map(({ name }) => `DELETE FROM ${quoteName(name)}`)
  await session.script([...rules.map(({ suspend }) => suspend), ...emptying].join(';\n'))
  return rules.map(({ resume }) => resume).join(';\n')
}

/** Checks the foreign keys of rows that were loaded without them. Writers need not wait for it. */
export async function validateReferences(session: SqlSession): Promise<void> {
  if (session.engine === 'sqlite') {
    const [orphan] = await session.query<{ table: string }>(
      'SELECT "table" FROM pragma_foreign_key_check LIMIT 1',
    )
    if (orphan) throw new Problem('conflict', `Rows of ${orphan.table} refer to rows that are not there.`)
    return
  }
  const checks = await session.query<{ sql: string }>(
    `SELECT format('ALTER TABLE %s VALIDATE CONSTRAINT %I', conrelid::regclass, conname) AS sql
     FROM pg_constraint WHERE contype = 'f' AND NOT convalidated`,
  )
  for (const { sql } of checks) await session.script(sql)
}

/** Refuses rows that have nowhere to go, rather than leave them behind. */
export function checkFits({ name, columns }: Shape, tables: readonly Table[]): void {
  const table = tables.find((candidate) => candidate.name === name)
  const missing = columns.find((column) => !table?.columns.some((own) => own.name === column.name))
  if (!missing) return
  const what = table ? `column ${name}.${missing.name}` : `table ${name}`
  throw new Problem(
    'conflict',
    `The data has a ${what} that the migrations do not create. Nothing was changed.`,
  )
}

/** Call it outside a transaction. PostgreSQL answers from an index alone only for pages that a vacuum has seen. */
export async function analyze(session: SqlSession): Promise<void> {
  const command = session.engine === 'postgres' ? 'VACUUM (ANALYZE)' : 'ANALYZE'
  for (const { name } of await readTables(session)) {
    const large = await session.query(
      `SELECT 1 FROM ${quoteName(name)} LIMIT 1 OFFSET ${ANALYZED_FROM_ROWS - 1}`,
    )
    if (large.length > 0) await session.script(`${command} ${quoteName(name)}`)
  }
}
