import { describeError } from '@/platform/errors/describe-error'
import type { Operation } from '@/platform/operations/operation'
import { tenantSource } from './backup-files'
import { recordBackup, writeStoredBackup } from './stored-backups'

/**
 * Turns the database that a restore replaced into a backup, and returns its id. This comes after the switch, so that
 * it holds the very last write and nobody waits for it. If it cannot be done, the database is kept as an old copy.
 */
export async function backUpReplaced(operation: Operation): Promise<string | null> {
  const { platform, id, subject, signal } = operation
  const { db } = platform.catalog
  const { replaced } = (await operation.check()).notes
  if (await db.backup.findUnique({ where: { id } })) return id
  const row =
    replaced &&
    (await db.database.findUnique({ where: { id: replaced.databaseId }, include: { server: true } }))
  if (!replaced || !row) return null
  try {
    const backup = await writeStoredBackup(
      operation,
      await tenantSource(operation, row, replaced.catalog),
      'before-restore',
    )
    await operation.commit(async (change) => {
      await recordBackup(platform, backup)
      // Dropped by the next sweep and not now, since an export may still be reading it.
      await change.database.updateMany({ where: { id: row.id }, data: { state: 'dropping' } })
    })
    return id
  } catch (error) {
    if (signal.aborted) throw error
    platform.log.warn(
      { tenant: subject, cause: describeError(error) },
      'What a restore replaced could not be backed up.',
    )
    return null
  }
}
