import { existsSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { PrismaClient as PostgresClient } from '@/generated/catalog-postgres/client'
import { PrismaClient as SqliteClient } from '@/generated/catalog-sqlite/client'
import type { Location } from '@/platform/database/driver'
import type { Engines } from '@/platform/database/engines'
import { applyMigrations } from '@/platform/database/migration-runner'
import { migrationsFolder, readMigrations } from '@/platform/database/migrations'
import { prismaAdapter, TRANSACTION_OPTIONS } from '@/platform/database/prisma-adapter'
import { withSession, type SqlSession } from '@/platform/database/sql-session'
import { LOCAL_SERVER } from '@/platform/servers/server'
import type { Settings } from '@/platform/settings/settings'
import { DEFAULT_PLAN } from '@/platform/tenants/tenant'
import { Catalog } from './catalog'
import { refuseMoved } from './moved-catalog'

const DEFAULT_RATE_LIMIT = 6000

export function catalogLocation({
  FREEHOLD_CATALOG_URL: url,
  FREEHOLD_DATA_DIR: dataDir,
}: Settings): Location {
  if (url === undefined) return { engine: 'sqlite', path: join(dataDir, 'catalog.db') }
  return url.startsWith('file:')
    ? { engine: 'sqlite', path: resolve(url.slice('file:'.length)) }
    : { engine: 'postgres', url }
}

async function insertFirstRows(session: SqlSession): Promise<void> {
  if ((await session.query('SELECT 1 FROM "CatalogRevision"')).length > 0) return
  await session.insertRows('CatalogRevision', ['id', 'revision'], [[1, 0]])
  await session.insertRows('Server', ['name', 'engine', 'open'], [[LOCAL_SERVER, 'sqlite', true]])
  await session.insertRows(
    'Plan',
    ['name', 'label', 'features', 'rateLimit'],
    [[DEFAULT_PLAN, 'Default', '{}', DEFAULT_RATE_LIMIT]],
  )
}

/** Opens the catalog, creating or migrating it first. */
export async function openCatalog(
  engines: Engines,
  location: Location,
  projectDir: string,
): Promise<Catalog> {
  const migrations = readMigrations(migrationsFolder(projectDir, 'catalog', location.engine))
  const create = location.engine === 'sqlite' && !existsSync(location.path)
  await withSession(engines.session(location, { create }), (session) =>
    applyMigrations(session, migrations, {
      first: () => refuseMoved(session),
      after: () => insertFirstRows(session),
    }),
  )
  const driver = engines.driver(location)
  const Client =
    location.engine === 'sqlite' ? SqliteClient : (PostgresClient as unknown as typeof SqliteClient)
  const client = new Client({
    adapter: prismaAdapter(driver),
    transactionOptions: TRANSACTION_OPTIONS,
    errorFormat: 'minimal',
  })
  return new Catalog(location, client, driver)
}
