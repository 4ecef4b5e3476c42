import { join } from 'node:path'
import type { Database, Server } from '@/generated/catalog-sqlite/client'
import type { CatalogDb } from '@/platform/catalog/catalog'
import type { Location } from '@/platform/database/driver'
import type { TenantDatabase } from '@/platform/database/tenant-client'
import { Problem } from '@/platform/errors/problem'
import type { Platform } from '@/platform/platform'
import { databaseName } from './server'

export type DatabaseRow = Database & { server: Server }

export function tenantFilesDir({ settings }: Platform): string {
  return join(settings.FREEHOLD_DATA_DIR, 'tenants')
}

/** A PostgreSQL server as the role that creates its databases. */
export function adminLocation({ secret }: Platform, server: Server): Location & { engine: 'postgres' } {
  return { engine: 'postgres', url: secret.unseal(server.url ?? '') }
}

export function locateDatabase(platform: Platform, row: DatabaseRow): TenantDatabase {
  const identity = { tenantId: row.tenantId, databaseId: row.id }
  const name = databaseName(row.id)
  if (row.server.engine === 'sqlite') {
    return { ...identity, location: { engine: 'sqlite', path: join(tenantFilesDir(platform), `${name}.db`) } }
  }
  const url = new URL(adminLocation(platform, row.server).url)
  url.username = name
  url.password = platform.secret.unseal(row.password ?? '')
  url.pathname = `/${name}`
  // The driver lets these outrank the rest of the URL, which would make the tenant the server's administrator.
  for (const parameter of ['user', 'password', 'database', 'dbname']) url.searchParams.delete(parameter)
  return { ...identity, location: { engine: 'postgres', url: url.href } }
}

function findServing(db: CatalogDb, tenantId: string): Promise<DatabaseRow | null> {
  return db.database.findFirst({ where: { tenantId, serves: { id: tenantId } }, include: { server: true } })
}

function gone(): Problem {
  return new Problem('not-found', 'This tenant no longer exists.')
}

/** The catalog's row for the database that serves a tenant, never from the cache. */
export async function servingDatabase({ catalog }: Platform, tenantId: string): Promise<DatabaseRow> {
  const row = await findServing(catalog.db, tenantId)
  if (!row) throw gone()
  return row
}

/** The database that serves a tenant now. Kept apart from `Tenant`, which may be handed to a browser. */
export async function locateTenant(platform: Platform, tenantId: string): Promise<TenantDatabase> {
  const known = await platform.catalog.cached(
    `database:${tenantId}`,
    async (db) => {
      const row = await findServing(db, tenantId)
      if (row?.hold === 'capturing') void platform.databases.warm().catch(() => undefined)
      return row && { database: locateDatabase(platform, row), switching: row.hold === 'switching' }
    },
    () => tenantId,
  )
  if (!known) throw gone()
  // Around a switch the cache will not do: this process would read the old copy while another wrote to the new one.
  return known.switching
    ? locateDatabase(platform, await servingDatabase(platform, tenantId))
    : known.database
}
