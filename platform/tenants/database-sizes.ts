import { stat } from 'node:fs/promises'
import { setTimeout as sleep } from 'node:timers/promises'
import { withSession } from '@/platform/database/sql-session'
import type { Platform } from '@/platform/platform'
import { adminLocation, locateDatabase, type DatabaseRow } from '@/platform/servers/locate'
import { databaseName } from '@/platform/servers/server'

/** The console is most needed when a server is down, so it does not wait long for one. */
const PATIENCE_MS = 3000

type Size = [tenantId: string, bytes: number]

async function fileSize(tenantId: string, path: string): Promise<Size[]> {
  const [file, log] = await Promise.all(
    [path, `${path}-wal`].map((name) => stat(/* turbopackIgnore: true */ name).catch(() => undefined)),
  )
  return file ? [[tenantId, file.size + (log?.size ?? 0)]] : []
}

async function sizesOnServer(platform: Platform, rows: DatabaseRow[]): Promise<Size[]> {
  const server = rows[0]?.server
  if (server?.engine !== 'postgres') {
    const files = rows.map((row) => locateDatabase(platform, row))
    const sizes = files.map(async ({ tenantId, location }) =>
      location.engine === 'sqlite' ? fileSize(tenantId, location.path) : [],
    )
    return (await Promise.all(sizes)).flat()
  }
  const owners = new Map(rows.map((row) => [databaseName(row.id), row.tenantId]))
  const found = await withSession(platform.engines.session(adminLocation(platform, server)), (admin) =>
    admin.query<{ name: string; bytes: number }>(
      `SELECT datname AS name, pg_database_size(oid)::float8 AS bytes FROM pg_database
       WHERE datname = ANY (string_to_array($1, ' '))`,
      [[...owners.keys()].join(' ')],
    ),
  )
  return found.map(({ name, bytes }) => [owners.get(name) as string, bytes])
}

/**
 * Bytes on disk by tenant id, measured now, with one query for each PostgreSQL server and no tenant's database opened.
 * A tenant whose server does not answer is left out.
 */
export async function databaseSizes(platform: Platform, tenantIds: string[]): Promise<Map<string, number>> {
  const { db } = platform.catalog
  const servers = await db.server.findMany({
    include: { databases: { where: { tenantId: { in: tenantIds }, state: 'live' } } },
  })
  const sizes = servers.map(({ databases, ...server }) =>
    Promise.race([
      sizesOnServer(
        platform,
        databases.map((row) => ({ ...row, server })),
      ).catch(() => []),
      sleep<Size[]>(PATIENCE_MS, [], { ref: false }),
    ]),
  )
  return new Map((await Promise.all(sizes)).flat())
}
