import { createHash } from 'node:crypto'
import { dropDerived, reconcileDerived, type Derived } from './derived'
import { applyMigrations } from './migration-runner'
import type { Migration } from './migrations'
import { quoteName, type SqlSession } from './sql-session'
import { checkOwner, readState, STATE_TABLE, type Identity } from './tenant-state'

/** Everything that a tenant's database on one engine must have to be served by this code. */
export interface TenantSchema {
  migrations: readonly Migration[]
  derived: readonly Derived[]
  /** The last migration's name, and a digest of all the rest. */
  version: string
}

export function tenantSchema(migrations: readonly Migration[], derived: readonly Derived[]): TenantSchema {
  const parts = [...migrations.map(({ checksum }) => checksum), ...derived.map(({ create }) => create)]
  const digest = createHash('sha256').update(parts.join('\n')).digest('hex').slice(0, 8)
  return { migrations, derived, version: `${migrations.at(-1)?.name ?? 'empty'}+${digest}` }
}

/** Gives an empty database its identity and the schema, in one transaction. */
export async function installSchema(
  session: SqlSession,
  schema: TenantSchema,
  identity: Identity,
): Promise<void> {
  await migrate(session, schema, async () => {
    await session.script(`CREATE TABLE ${STATE_TABLE} (
      tenant_id TEXT PRIMARY KEY, database_id TEXT NOT NULL, writes TEXT NOT NULL, schema_version TEXT NOT NULL)`)
    await session.run(`INSERT INTO ${STATE_TABLE} VALUES ($1, $2, 'open', '')`, [
      identity.tenantId,
      identity.databaseId,
    ])
  })
}

/** Brings a tenant's database up to the schema, all or nothing. Returns the migrations applied. */
export function upgradeSchema(
  session: SqlSession,
  schema: TenantSchema,
  identity: Identity,
): Promise<string[]> {
  return migrate(session, schema, async () => checkOwner(await readState(session, { lock: true }), identity))
}

function migrate(session: SqlSession, schema: TenantSchema, first: () => Promise<void>): Promise<string[]> {
  return applyMigrations(session, schema.migrations, {
    first,
    before: (pending) => dropDerived(session, (table) => pending.some(({ sql }) => altersTable(sql, table))),
    async after() {
      await reconcileDerived(session, schema.derived)
      await session.run(`UPDATE ${STATE_TABLE} SET schema_version = $1`, [schema.version])
    },
  })
}

/** Errs toward yes. Adding a column is the common change that leaves indexes and triggers as they are. */
function altersTable(sql: string, table: string): boolean {
  const harmless = /^(--.*\n|\s)*(ALTER TABLE \S+ ADD COLUMN(?![^]*\b(DROP|ALTER|RENAME)\b)|CREATE )/i
  const names = (statement: string): boolean =>
    statement.includes(quoteName(table)) || statement.includes(` ${table}`)
  return sql.split(';').some((statement) => names(statement) && !harmless.test(statement))
}
