import { readdir } from 'node:fs/promises'
import { join } from 'node:path'
import { describeError } from '@/platform/errors/describe-error'
import { Problem } from '@/platform/errors/problem'
import { servingDatabases } from '@/platform/migrate/migration-status'
import type { Watching } from '@/platform/operations/operation'
import { finished, startOperation, type Started } from '@/platform/operations/start-operation'
import type { Acting, Platform } from '@/platform/platform'
import { OPERATOR_REALM } from '@/platform/users/realm'
import { backupDir } from './backup-files'
import { EXTENSION } from './format/lines'
import { isServing } from './restore-in-place'
import { startRestore } from './restore-tenant'
import { folderOf } from './stored-backups'

export interface RebuildResult {
  restored: { slug: string; file: string; takenAt: string }[]
  failed: { slug: string; cause: string }[]
  /** How many tenants' databases were there, and so were left alone. */
  intact: number
}

/** From the folder and not from the catalog, which may be older than the backup. Names begin with the time. */
async function newestBackup(platform: Platform, tenantId: string): Promise<string> {
  const folder = join(backupDir(platform), folderOf(tenantId))
  const names = await readdir(folder).catch((): string[] => [])
  const newest = names
    .filter((name) => name.endsWith(EXTENSION))
    .sort()
    .at(-1)
  if (!newest) throw new Problem('not-found', `There is no backup in ${folder}.`)
  return join(folder, newest)
}

/** Restores each tenant whose database is lost from its newest backup. Running it again takes up the rest. */
export function startRebuild(
  acting: Acting,
  options: Watching & { server?: string } = {},
): Promise<Started<RebuildResult>> {
  const { platform } = acting
  const plan = { kind: 'rebuild', realm: OPERATOR_REALM, subject: 'all tenants', lock: 'rebuild' } as const
  return startOperation(acting, plan, options, async (operation) => {
    const members = await servingDatabases(platform)
    const result: RebuildResult = { restored: [], failed: [], intact: 0 }
    for (const [index, { slug, row }] of members.entries()) {
      operation.step(`Rebuilding ${slug}`, members.length)
      operation.advance(index)
      // A held database only looks lost: an operation has stopped its writes for a moment.
      const unchanged = { id: row.id, state: 'live', hold: null }
      if (
        (await isServing(platform, row)) ||
        (await platform.catalog.db.database.count({ where: unchanged })) === 0
      ) {
        result.intact++
        continue
      }
      try {
        const file = await newestBackup(platform, row.tenantId)
        const restoring = { server: options.server, signal: operation.signal }
        const { takenAt } = await finished(startRestore(acting, { id: row.tenantId, slug }, file, restoring))
        result.restored.push({ slug, file, takenAt })
      } catch (error) {
        result.failed.push({ slug, cause: describeError(error) })
      }
    }
    return result
  })
}
