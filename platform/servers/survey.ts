import { existsSync } from 'node:fs'
import { readdir } from 'node:fs/promises'
import type { Server } from '@/generated/catalog-sqlite/client'
import { withSession } from '@/platform/database/sql-session'
import { describeError } from '@/platform/errors/describe-error'
import type { Platform } from '@/platform/platform'
import { adminLocation, tenantFilesDir } from './locate'
import { checkAdministrator } from './servers'

/** What a server holds, by name. A SQLite file's name is given without `.db`. */
export interface Holdings {
  databases: Set<string>
  roles: Set<string>
  /** Granted to another administrator and not to ours: they are another installation's. */
  foreign: Set<string>
}

export type Surveyed = { server: Server } & ({ holdings: Holdings } | { holdings?: undefined; cause: string })

const OURS = `~ '^freehold_[0-9a-f]{32}$'`

async function holdingsOf(platform: Platform, server: Server): Promise<Holdings> {
  if (server.engine === 'sqlite') {
    const folder = tenantFilesDir(platform)
    const files = existsSync(folder) ? await readdir(folder) : []
    const databases = files.filter((name) => name.endsWith('.db')).map((name) => name.slice(0, -3))
    return { databases: new Set(databases), roles: new Set(), foreign: new Set() }
  }
  return withSession(platform.engines.session(adminLocation(platform, server)), async (admin) => {
    await checkAdministrator(admin)
    const names = async (sql: string): Promise<Set<string>> =>
      new Set((await admin.query<{ name: string }>(sql)).map(({ name }) => name))
    return {
      databases: await names(`SELECT datname AS name FROM pg_database WHERE datname ${OURS}`),
      roles: await names(`SELECT rolname AS name FROM pg_roles WHERE rolname ${OURS}`),
      foreign: await names(`SELECT pg_get_userbyid(roleid) AS name FROM pg_auth_members
        GROUP BY roleid HAVING NOT bool_or(pg_get_userbyid(member) = current_user)`),
    }
  })
}

/** Asks each server once, so that one that is down costs one wait and not one for each of its tenants. */
export async function surveyServers(platform: Platform): Promise<Surveyed[]> {
  const servers = await platform.catalog.db.server.findMany({ orderBy: { name: 'asc' } })
  return Promise.all(
    servers.map((server) =>
      holdingsOf(platform, server).then(
        (holdings) => ({ server, holdings }),
        (error: unknown) => ({ server, cause: describeError(error) }),
      ),
    ),
  )
}
