import { audit } from '@/platform/audit/audit'
import { tenantSource } from '@/platform/backup/backup-files'
import { recordBackup, writeStoredBackup, type Backup } from '@/platform/backup/stored-backups'
import { withSession } from '@/platform/database/sql-session'
import { Problem } from '@/platform/errors/problem'
import type { Operation, Watching } from '@/platform/operations/operation'
import { finished, startOperation, type Started } from '@/platform/operations/start-operation'
import { asOwner, holdDatabase, setWrites } from '@/platform/operations/switch-database'
import type { Acting } from '@/platform/platform'
import { locateDatabase, servingDatabase } from '@/platform/servers/locate'
import { dropUnwanted } from '@/platform/servers/provision'
import { OPERATOR_REALM } from '@/platform/users/realm'
import type { Tenant } from './tenant'

export interface DeleteOptions extends Watching {
  /** False goes ahead without a last backup, for a tenant whose database is lost. */
  backup?: boolean
}

export interface DeleteResult {
  backup: Backup | null
}

/** Writes stop first, so that the backup holds every one that was acknowledged. */
async function lastBackup(operation: Operation): Promise<Backup> {
  const { platform, realm, subject } = operation
  const row = await servingDatabase(platform, realm)
  try {
    const database = locateDatabase(platform, row)
    await withSession(platform.engines.session(database.location), async (session) => {
      await asOwner(operation, session, database, async () => undefined)
      await holdDatabase(operation, row, 'switching')
      await asOwner(operation, session, database, () => setWrites(session, 'stopped'))
    })
    return await writeStoredBackup(operation, await tenantSource(operation, row), 'before-delete')
  } catch (cause) {
    throw new Problem('unavailable', `${subject} was not deleted, because its last backup failed.`, { cause })
  }
}

/** Takes a last backup, removes the tenant with its users, logins, keys and links in one transaction, then its databases. */
export function startDelete(
  acting: Acting,
  { id, slug }: Pick<Tenant, 'id' | 'slug'>,
  options: DeleteOptions = {},
): Promise<Started<DeleteResult>> {
  const { platform } = acting
  return startOperation(
    acting,
    { kind: 'delete', realm: id, subject: slug, supersedes: true },
    options,
    async (operation) => {
      const backup = options.backup === false ? null : await lastBackup(operation)
      operation.step('Removing the tenant')
      await operation.commit(async (db) => {
        if (backup) await recordBackup(platform, backup)
        await db.tenant.delete({ where: { id } })
        await db.token.deleteMany({ where: { realm: id } })
        await db.auditEntry.deleteMany({ where: { realm: id } })
        await db.database.updateMany({ where: { tenantId: id }, data: { state: 'dropping' } })
        await audit(acting, OPERATOR_REALM, 'tenant.delete', `Deleted ${slug}`)
      })
      operation.finishingStep('Dropping the database')
      await dropUnwanted(platform, id)
      return { backup }
    },
  )
}

export function deleteTenant(
  acting: Acting,
  tenant: Pick<Tenant, 'id' | 'slug'>,
  options?: DeleteOptions,
): Promise<DeleteResult> {
  return finished(startDelete(acting, tenant, options))
}
