import { join } from 'node:path'
import type { Database, Server } from '@/generated/catalog-sqlite/client'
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

/** The database that serves a tenant now. Kept apart from `Tenant`, which may be handed to a browser. */
export async function locateTenant(platform: Platform, tenantId: string): Promise<TenantDatabase> {
  const database = await platform.catalog.cached(
    `database:${tenantId}`,
    async (db) => {
      const row = await db.database.findFirst({
        where: { tenantId, serves: { id: tenantId } },
        include: { server: true },
      })
      return row && locateDatabase(platform, row)
    },
    () => tenantId,
  )
  if (!database) throw new Problem('not-found', 'This tenant no longer exists.')
  return database
}
