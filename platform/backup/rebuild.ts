import { readdir } from 'node:fs/promises'
import { join } from 'node:path'
import { describeError } from '@/platform/errors/describe-error'
import { Problem } from '@/platform/errors/problem'
import { servingDatabases, type FleetMember } from '@/platform/migrate/migration-status'
import type { Watching } from '@/platform/operations/operation'
import { finished, startOperation, type Started } from '@/platform/operations/start-operation'
import type { Acting, Platform } from '@/platform/platform'
import { databaseName } from '@/platform/servers/server'
import { surveyServers, type Surveyed } from '@/platform/servers/survey'
import { OPERATOR_REALM } from '@/platform/users/realm'
import { backupDir } from './backup-files'
import { EXTENSION } from './format/lines'
import { isServing } from './restore-in-place'
import { startRestore } from './restore-tenant'
import { folderOf } from './stored-backups'
import { findSurvivors, offerSurvivors } from './survivors'

export interface RebuildOptions extends Watching {
  /** Where the restored databases go. By default where each was. */
  server?: string
  /** Servers that are gone for good. Any other that does not answer may yet come back with its databases. */
  lost?: readonly string[]
}

export interface RebuildResult {
  restored: { slug: string; file: string; takenAt: string; warnings: string[] }[]
  failed: { slug: string; cause: string }[]
  /** How many tenants' databases were there, and so were left alone. */
  intact: number
}

/** From the folder and not from the catalog, which may be older than the backup. Names begin with the time. */
async function newestBackup(platform: Platform, { slug, row: { tenantId } }: FleetMember): Promise<string> {
  const folder = join(backupDir(platform), folderOf(tenantId))
  const names = await readdir(folder).catch((): string[] => [])
  const newest = names
    .filter((name) => name.endsWith(EXTENSION))
    .sort()
    .at(-1)
  if (!newest) throw new Problem('not-found', `There is no backup in ${folder}.`)
  if (newest.endsWith(`-before-restore${EXTENSION}`))
    throw new Problem(
      'conflict',
      `Its newest backup holds what a restore discarded. Choose one from ${folder}, and run: freehold restore ${slug} FILE`,
    )
  return join(folder, newest)
}

/** A backup is older than the data, so it takes a database's place only if that is known to be gone. */
function checkLost({ slug, row }: FleetMember, survey: Surveyed[], lost: readonly string[]): void {
  const home = survey.find(({ server }) => server.name === row.serverName)
  if (home?.holdings?.databases.has(databaseName(row.id)))
    throw new Problem(
      'conflict',
      `Its database is there, but cannot be used. See freehold doctor, or replace it: freehold restore ${slug} FILE`,
    )
  if (!home?.holdings && !lost.includes(row.serverName))
    throw new Problem(
      'unavailable',
      `The server ${row.serverName} does not answer. If it is gone for good, give --lost ${row.serverName}.`,
    )
}

/** Restores each tenant whose database is lost from its newest backup. Running it again takes up the rest. */
export function startRebuild(acting: Acting, options: RebuildOptions = {}): Promise<Started<RebuildResult>> {
  const { platform } = acting
  const plan = { kind: 'rebuild', realm: OPERATOR_REALM, subject: 'all tenants', lock: 'rebuild' } as const
  return startOperation(acting, plan, options, async (operation) => {
    const members = await servingDatabases(platform)
    const survey = await surveyServers(platform)
    const survivors = await findSurvivors(platform, survey)
    const result: RebuildResult = { restored: [], failed: [], intact: 0 }
    for (const [index, member] of members.entries()) {
      const { slug, row } = member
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
        const own = survivors.filter(({ tenantId }) => tenantId === row.tenantId)
        if (own.length > 0) throw await offerSurvivors(operation, slug, own)
        checkLost(member, survey, options.lost ?? [])
        const file = await newestBackup(platform, member)
        const restoring = { server: options.server, signal: operation.signal }
        const { takenAt, warnings } = await finished(
          startRestore(acting, { id: row.tenantId, slug }, file, restoring),
        )
        result.restored.push({ slug, file, takenAt, warnings })
      } catch (error) {
        result.failed.push({ slug, cause: describeError(error) })
      }
    }
    return result
  })
}
