import { startBackup, startCatalogBackup } from '@/platform/backup/take-backup'
import { describeError } from '@/platform/errors/describe-error'
import { isProblem } from '@/platform/errors/problem'
import { finished } from '@/platform/operations/start-operation'
import type { Acting } from '@/platform/platform'
import type { Settings } from '@/platform/settings/settings'
import { OPERATOR_REALM } from '@/platform/users/realm'

const HOUR_MS = 3_600_000
const LONGEST_CHECK_MS = 10 * 60_000

/** How often to look for backups that are due. One that fails, or that a crash cut short, is tried again then. */
export function backupCheckMs({ FREEHOLD_BACKUP_HOURS }: Settings): number {
  return Math.min(LONGEST_CHECK_MS, (FREEHOLD_BACKUP_HOURS * HOUR_MS) / 4)
}

/** Backs up each tenant that has gone a whole interval without a scheduled backup, and then the catalog. */
export async function takeDueBackups(acting: Acting, signal?: AbortSignal): Promise<void> {
  const { catalog, settings, log } = acting.platform
  const since = new Date(Date.now() - settings.FREEHOLD_BACKUP_HOURS * HOUR_MS)
  const recent = { reason: 'scheduled', createdAt: { gt: since } }
  const done = new Set(
    (await catalog.db.backup.findMany({ where: recent, select: { realm: true } })).map(({ realm }) => realm),
  )
  const tenants = await catalog.db.tenant.findMany({
    where: { createdAt: { lte: since } },
    select: { id: true, slug: true },
  })
  const due = tenants.filter(({ id }) => !done.has(id))
  const catalogDue = tenants.length > 0 && !done.has(OPERATOR_REALM)

  for (const tenant of [...due, ...(catalogDue ? [{ id: OPERATOR_REALM, slug: 'catalog' }] : [])]) {
    if (signal?.aborted) return
    // A long run is joined by the next, on whichever node.
    if (await catalog.db.backup.findFirst({ where: { ...recent, realm: tenant.id } })) continue
    const options = { reason: 'scheduled', signal } as const
    await finished(
      tenant.id === OPERATOR_REALM
        ? startCatalogBackup(acting, options)
        : startBackup(acting, tenant, options),
    ).catch((error: unknown) => {
      if (!isProblem(error, 'conflict') && !signal?.aborted)
        log.error({ tenant: tenant.slug, cause: describeError(error) }, 'A scheduled backup failed.')
    })
  }
}
