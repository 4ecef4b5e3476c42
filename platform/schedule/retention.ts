import { removeExpiredDownloads } from '@/platform/backup/download-tenant'
import { removeBackup } from '@/platform/backup/stored-backups'
import { describeError } from '@/platform/errors/describe-error'
import { dropOldCopy, listOldCopies } from '@/platform/move/old-copies'
import type { Acting, Platform } from '@/platform/platform'
import { dropUnwanted } from '@/platform/servers/provision'
import { OPERATOR_REALM } from '@/platform/users/realm'

const DAY_MS = 86_400_000
const OPERATION_DAYS = 30

/**
 * Scheduled backups go by count, so that a schedule that has stopped working does not end with none. The rest, and
 * all of a deleted tenant's, go by age.
 */
async function expiredBackups(
  { catalog, settings }: Platform,
  now: number,
): Promise<{ id: string; file: string }[]> {
  const backups = await catalog.db.backup.findMany({
    select: { id: true, file: true, realm: true, reason: true, createdAt: true },
    orderBy: { createdAt: 'desc' },
  })
  const tenants = await catalog.db.tenant.findMany({ select: { id: true } })
  const kept = new Map(
    [OPERATOR_REALM, ...tenants.map(({ id }) => id)].map((realm) => [realm, { any: 0, scheduled: 0 }]),
  )
  return backups.filter(({ realm, reason, createdAt }) => {
    const newer = kept.get(realm)
    const newest = newer?.any === 0
    if (newer) newer.any++
    if (newer && reason === 'scheduled') return ++newer.scheduled > settings.FREEHOLD_BACKUP_KEEP
    return !newest && createdAt.getTime() < now - settings.FREEHOLD_BACKUP_DAYS * DAY_MS
  })
}

/** A process that stalled can record a database after its operation was undone. */
async function abandonStrayDatabases({ catalog: { db } }: Platform): Promise<void> {
  for (const { id, operationId } of await db.database.findMany({ where: { state: 'building' } })) {
    if (await db.operation.findFirst({ where: { id: operationId ?? '', state: 'running' } })) continue
    await db.database.updateMany({ where: { id, state: 'building' }, data: { state: 'dropping' } })
  }
}

/** Removes the backups, old copies and records whose time is up. What cannot be removed now is tried next time. */
export async function applyRetention(acting: Acting, signal?: AbortSignal): Promise<void> {
  const { platform } = acting
  const { db } = platform.catalog
  const now = Date.now()
  const copies = (await listOldCopies(platform)).filter(({ expiresAt }) => expiresAt.getTime() <= now)
  const removals = [
    ...(await expiredBackups(platform, now)).map((backup) => () => removeBackup(platform, backup)),
    () => removeExpiredDownloads(platform),
    ...copies.map(
      ({ id }) =>
        () =>
          dropOldCopy(acting, id),
    ),
  ]
  for (const remove of removals) {
    if (signal?.aborted) return
    await remove().catch((error: unknown) =>
      platform.log.warn({ cause: describeError(error) }, 'Something expired could not be removed yet.'),
    )
  }
  await abandonStrayDatabases(platform)
  await dropUnwanted(platform)
  await db.operation.deleteMany({ where: { endedAt: { lt: new Date(now - OPERATION_DAYS * DAY_MS) } } })
}
