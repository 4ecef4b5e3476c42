import assert from 'node:assert/strict'
import { cpSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import Sqlite from 'better-sqlite3'
import pg from 'pg'
import { generatedDir, projectDir } from '@/bin/project.js'
import { migrationsFolder } from '@/platform/database/migrations'
import type { Engine } from '@/platform/database/sql-session'
import {
  createInstallation,
  createPostgresDatabase,
  ENGINES,
  type Installation,
} from '@/testing/installation'
import { startPostgres } from '@/testing/postgres-server'
import { runCli } from '@/testing/processes'
import { alternate, timed } from '../measure'
import { compare } from '../report'

const FLEET = 1000
const CHANGE = 'ALTER TABLE "Job" ADD COLUMN "reference" TEXT;'

function schemaSql({ platform }: Installation, engine: Engine): string {
  const { migrations, derived } = platform.schemas[engine]
  return [...migrations.map(({ sql }) => sql), ...derived.map(({ create }) => create)].join('\n')
}

function onBareSqlite(path: string, sql: string): void {
  const database = new Sqlite(path)
  database.exec(`PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; BEGIN; ${sql} COMMIT;`).close()
}

async function onBarePostgres(serverUrl: string, sql: string): Promise<void> {
  const client = new pg.Client(await createPostgresDatabase(serverUrl))
  await client.connect()
  await client.query(sql).finally(() => client.end())
}

/** The project as it would be with one more migration. */
function nextRelease(folder: string): string {
  cpSync(join(projectDir, 'prisma'), join(folder, 'prisma'), { recursive: true })
  symlinkSync(generatedDir, join(folder, 'generated'), 'junction')
  for (const engine of ENGINES) {
    const migration = join(migrationsFolder(folder, 'tenant', engine), '9999_reference')
    mkdirSync(migration)
    writeFileSync(join(migration, 'migration.sql'), CHANGE)
  }
  return folder
}

async function onSqlite(installation: Installation): Promise<void> {
  const folder = installation.platform.settings.FREEHOLD_DATA_DIR
  const sql = schemaSql(installation, 'sqlite')
  const files: string[] = []
  const createBare = (): void =>
    onBareSqlite((files[files.length] = join(folder, `bare-${files.length}.db`)), sql)
  compare(
    'Creating a tenant : bare driver, SQLite',
    await alternate(
      FLEET,
      () => timed(() => installation.tenant()),
      () => timed(createBare),
    ),
    'ms',
  )

  const env = { ...installation.env, FREEHOLD_PROJECT_DIR: nextRelease(join(folder, 'next-release')) }
  const ours = await timed(async () => {
    const { status, stderr } = await runCli(env, ['migrate'])
    assert.equal(status, 0, stderr)
  })
  assert.equal(
    await installation.platform.catalog.db.database.count({
      where: { schemaVersion: { startsWith: '9999' } },
    }),
    FLEET,
  )
  const bare = await timed(() => files.forEach((file) => onBareSqlite(file, CHANGE)))
  compare('freehold migrate, 1,000 SQLite tenants : bare driver in a loop', [ours, bare], 'ms')
}

/** Installing leaves out Prisma's native schema engine, so there is no `prisma migrate deploy` to compare with. */
export async function provisioning(): Promise<void> {
  console.log(
    "Prisma's schema engine is not installed: the other side is the bare driver running the same SQL.",
  )
  const postgres = await startPostgres()
  const installation = await createInstallation({ postgresUrl: postgres.url })
  try {
    await onSqlite(installation)
    const sql = schemaSql(installation, 'postgres')
    const sides = await alternate(
      15,
      () => timed(() => installation.tenant('postgres')),
      () => timed(() => onBarePostgres(postgres.url, sql)),
    )
    compare('Creating a tenant : bare driver, PostgreSQL', sides, 'ms')
  } finally {
    await installation.close()
    await postgres.remove()
  }
}
