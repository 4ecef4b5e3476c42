import { resolve } from 'node:path'
import { audit } from '@/platform/audit/audit'
import { Problem } from '@/platform/errors/problem'
import type { Operation, Watching } from '@/platform/operations/operation'
import { startOperation, type OperationPlan, type Started } from '@/platform/operations/start-operation'
import type { Acting } from '@/platform/platform'
import { servingDatabase } from '@/platform/servers/locate'
import type { Tenant } from '@/platform/tenants/tenant'
import { OPERATOR_REALM } from '@/platform/users/realm'
import { catalogSource, tenantSource, writeBackupFile, type Source } from './backup-files'
import { backupPath, recordBackup, writeStoredBackup } from './stored-backups'

/** So that one tenant's admins cannot fill the disk. */
const MAX_MANUAL_BACKUPS = 50

export interface BackupOptions extends Watching {
  /** A file to write, which the catalog then knows nothing of. By default it goes into the backup folder. */
  out?: string
  reason?: 'manual' | 'scheduled'
}

export interface BackupResult {
  /** Null for one that was written to `out`. */
  id: string | null
  path: string
  bytes: number
  rows: number
}

async function take(
  operation: Operation,
  source: Source,
  { out, reason = 'manual' }: BackupOptions,
): Promise<BackupResult> {
  const { platform, realm, subject } = operation
  if (out !== undefined) {
    const path = resolve(/* turbopackIgnore: true */ out)
    const { bytes, rows } = await writeBackupFile(operation, source, path)
    await audit(operation, OPERATOR_REALM, 'backup.create', `Wrote a backup of ${subject} to a file`)
    return { id: null, path, bytes, rows }
  }
  const backup = await writeStoredBackup(operation, source, reason)
  operation.step('Recording the backup')
  await operation.commit(async () => {
    await recordBackup(platform, backup)
    if (reason === 'manual') await audit(operation, realm, 'backup.create', `Took a backup of ${subject}`)
  })
  return { id: backup.id, path: backupPath(platform, backup), bytes: backup.bytes, rows: backup.rows }
}

async function start(
  acting: Acting,
  plan: OperationPlan,
  options: BackupOptions,
  source: (operation: Operation) => Promise<Source> | Source,
): Promise<Started<BackupResult>> {
  const where = { realm: plan.realm, reason: 'manual' }
  if (
    options.out === undefined &&
    options.reason !== 'scheduled' &&
    (await acting.platform.catalog.db.backup.count({ where })) >= MAX_MANUAL_BACKUPS
  )
    throw new Problem('conflict', `There are already ${MAX_MANUAL_BACKUPS} manual backups. Delete one first.`)
  return startOperation(acting, plan, options, async (operation) =>
    take(operation, await source(operation), options),
  )
}

/** Backs a tenant up as it is at one moment, with its settings and users, while it goes on working. */
export function startBackup(
  acting: Acting,
  { id, slug }: Pick<Tenant, 'id' | 'slug'>,
  options: BackupOptions = {},
): Promise<Started<BackupResult>> {
  return start(acting, { kind: 'backup', realm: id, subject: slug }, options, async (operation) =>
    tenantSource(operation, await servingDatabase(acting.platform, id)),
  )
}

export function startCatalogBackup(
  acting: Acting,
  options: BackupOptions = {},
): Promise<Started<BackupResult>> {
  const plan = { kind: 'backup', realm: OPERATOR_REALM, subject: 'catalog', lock: 'catalog' } as const
  return start(acting, plan, options, () => catalogSource(acting.platform))
}
