import { rm } from 'node:fs/promises'
import { join } from 'node:path'
import type { Backup as BackupRow } from '@/generated/catalog-sqlite/client'
import { audit } from '@/platform/audit/audit'
import { Problem } from '@/platform/errors/problem'
import type { Operation } from '@/platform/operations/operation'
import type { Acting, Platform } from '@/platform/platform'
import { OPERATOR_REALM } from '@/platform/users/realm'
import { backupDir, removeIfUndone, writeBackupFile, type Source } from './backup-files'
import { EXTENSION } from './format/lines'

export type BackupReason = 'manual' | 'scheduled' | 'before-restore' | 'before-delete'

/** A backup in the backup folder. Its file holds password hashes: tenants get `startDownload`, never this. */
export interface Backup extends Omit<BackupRow, 'reason' | 'bytes' | 'rows'> {
  reason: BackupReason
  bytes: number
  rows: number
}

function toBackup(row: BackupRow): Backup {
  return { ...row, reason: row.reason as BackupReason, bytes: Number(row.bytes), rows: Number(row.rows) }
}

export function backupPath(platform: Platform, { file }: Pick<Backup, 'file'>): string {
  return join(backupDir(platform), file)
}

/** A realm's folder inside the backup folder. By id, since slugs change and are reused. */
export function folderOf(realm: string): string {
  return realm === OPERATOR_REALM ? 'catalog' : realm
}

/** Writes a file into the backup folder. It counts as a backup once `recordBackup` has been given the result. */
export async function writeStoredBackup(
  operation: Operation,
  source: Source,
  reason: BackupReason,
): Promise<Backup> {
  const { platform, id, realm, subject, actor } = operation
  const createdAt = new Date()
  const file = `${folderOf(realm)}/${createdAt.toISOString().replace(/[-:.]/g, '')}-${subject}-${reason}${EXTENSION}`
  const path = backupPath(platform, { file })
  await removeIfUndone(operation, path)
  const { bytes, rows } = await writeBackupFile(operation, source, path)
  return { id, realm, subject, reason, actor, file, bytes, rows, createdAt }
}

export async function recordBackup({ catalog }: Platform, backup: Backup): Promise<void> {
  await catalog.db.backup.createMany({ data: backup })
}

/** Newest first. `realm` is a tenant's id, or `operator` for the catalog's; without it, all, deleted tenants' too. */
export async function listBackups({ catalog }: Platform, realm?: string, take?: number): Promise<Backup[]> {
  return (await catalog.db.backup.findMany({ where: { realm }, orderBy: { createdAt: 'desc' }, take })).map(
    toBackup,
  )
}

/** A tenant's own screens must give `realm`. */
export async function requireBackup({ catalog }: Platform, id: string, realm?: string): Promise<Backup> {
  const row = await catalog.db.backup.findFirst({ where: { id: id.replaceAll('\0', ''), realm } })
  if (!row) throw new Problem('not-found', 'There is no such backup.')
  return toBackup(row)
}

export async function removeBackup(platform: Platform, backup: Pick<Backup, 'id' | 'file'>): Promise<void> {
  await rm(backupPath(platform, backup), { force: true })
  await platform.catalog.db.backup.deleteMany({ where: { id: backup.id } })
}

/** With `realm` it is the tenant's doing, and goes in its own audit log. */
export async function deleteBackup(acting: Acting, id: string, realm?: string): Promise<void> {
  const backup = await requireBackup(acting.platform, id, realm)
  await removeBackup(acting.platform, backup)
  await audit(
    acting,
    realm ?? OPERATOR_REALM,
    'backup.delete',
    `Deleted the backup of ${backup.subject} from ${backup.createdAt.toISOString()}`,
  )
}
