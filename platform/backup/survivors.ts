import { join } from 'node:path'
import type { Server } from '@/generated/catalog-sqlite/client'
import type { Location } from '@/platform/database/driver'
import { withSession } from '@/platform/database/sql-session'
import type { TenantDatabase } from '@/platform/database/tenant-client'
import { readState } from '@/platform/database/tenant-state'
import { Problem } from '@/platform/errors/problem'
import type { Operation } from '@/platform/operations/operation'
import type { Platform } from '@/platform/platform'
import { adminLocation, tenantFilesDir } from '@/platform/servers/locate'
import { databaseName } from '@/platform/servers/server'
import type { Surveyed } from '@/platform/servers/survey'
import { backupDir, databaseSource, writeBackupFile } from './backup-files'
import { EXTENSION } from './format/lines'

/** The catalog has no password for it, but a server's administrator is a member of every tenant's role. */
function locateUnknown(platform: Platform, server: Server, name: string): Location {
  if (server.engine === 'sqlite')
    return { engine: 'sqlite', path: join(tenantFilesDir(platform), `${name}.db`) }
  const url = new URL(adminLocation(platform, server).url)
  url.pathname = `/${name}`
  return { engine: 'postgres', url: url.href }
}

/** Databases that take writes and that the catalog does not know: made by a move or restore after its backup. */
export async function findSurvivors(platform: Platform, survey: Surveyed[]): Promise<TenantDatabase[]> {
  const rows = await platform.catalog.db.database.findMany({ select: { id: true } })
  const known = new Set(rows.map(({ id }) => databaseName(id)))
  const survivors: TenantDatabase[] = []
  for (const { server, holdings } of survey) {
    for (const name of holdings?.databases ?? []) {
      if (known.has(name) || holdings?.foreign.has(name)) continue
      const location = locateUnknown(platform, server, name)
      const state = await withSession(platform.engines.session(location), readState).catch(() => null)
      if (state?.writes === 'open')
        survivors.push({ tenantId: state.tenantId, databaseId: state.databaseId, location })
    }
  }
  return survivors
}

/** Writes each as a backup, and returns the refusal that says so. One may be half built, so a person must choose. */
export async function offerSurvivors(
  operation: Operation,
  slug: string,
  survivors: TenantDatabase[],
): Promise<Problem> {
  const { platform } = operation
  const files: string[] = []
  for (const survivor of survivors) {
    const path = join(
      backupDir(platform),
      'survivors',
      `${slug}-${databaseName(survivor.databaseId)}${EXTENSION}`,
    )
    const { rows } = await writeBackupFile(operation, await databaseSource(platform, slug, survivor), path)
    files.push(`${path} (${rows} rows)`)
  }
  return new Problem(
    'conflict',
    `It has a database newer than the catalog, now saved as ${files.join(' and ')}. To take it, run: freehold restore ${slug} FILE`,
  )
}
