import { statSync } from 'node:fs'
import { backupDir } from '@/platform/backup/backup-files'
import { backupPath, listBackups } from '@/platform/backup/stored-backups'
import type { Platform } from '@/platform/platform'
import { OPERATOR_REALM } from '@/platform/users/realm'
import { fault, howMany, someOf, warning, type Examined, type Finding } from './finding'

const HOUR_MS = 3_600_000
const BY_HAND = 'freehold backup SLUG, or freehold catalog backup'

/** A backup is late after two intervals, which leaves the schedule a whole one to get through the fleet. */
export async function checkBackups(platform: Platform): Promise<Examined> {
  const { catalog, settings } = platform
  const hours = settings.FREEHOLD_BACKUP_HOURS
  const backups = await listBackups(platform)
  const newest = new Map(backups.toReversed().map((backup) => [backup.realm, backup]))
  const tenants = await catalog.db.tenant.findMany({
    select: { id: true, slug: true, createdAt: true },
    orderBy: { createdAt: 'asc' },
  })
  // The schedule first backs the catalog up along with its oldest tenant.
  const subjects = tenants[0] ? [{ ...tenants[0], id: OPERATOR_REALM, slug: 'the catalog' }, ...tenants] : []
  const late: string[] = []
  const lost: string[] = []
  for (const { id, slug, createdAt } of subjects) {
    const backup = newest.get(id)
    if (Date.now() - (backup?.createdAt ?? createdAt).getTime() > 2 * hours * HOUR_MS)
      late.push(`${slug} (${backup?.createdAt.toISOString().slice(0, 10) ?? 'never'})`)
    if (backup && statSync(backupPath(platform, backup), { throwIfNoEntry: false })?.size !== backup.bytes)
      lost.push(slug)
  }

  const findings: Finding[] = []
  if (hours === 0) {
    findings.push(
      warning('Scheduled backups are off.', 'Set FREEHOLD_BACKUP_HOURS, unless you back up some other way.'),
    )
  } else if (late.length > 0) {
    findings.push(
      fault(
        `Not backed up for over ${howMany(2 * hours, 'hour')}: ${someOf(late)}.`,
        `Keep a node running, and look in its log for "A scheduled backup failed". To take one now, run: ${BY_HAND}`,
      ),
    )
  }
  if (lost.length > 0) {
    findings.push(
      fault(
        `The newest backup of ${someOf(lost)} is missing from ${backupDir(platform)}, or has changed size.`,
        `Give every node the same folder as FREEHOLD_BACKUP_DIR. To take a new one, run: ${BY_HAND}`,
      ),
    )
  }
  return { summary: `${howMany(backups.length, 'backup')} in ${backupDir(platform)}`, findings }
}
