import { mkdir, open, rename, rm } from 'node:fs/promises'
import { dirname, join, resolve } from 'node:path'
import { withCopier } from '@/platform/copy/copier'
import type { Location } from '@/platform/database/driver'
import type { TenantDatabase } from '@/platform/database/tenant-client'
import { Problem } from '@/platform/errors/problem'
import type { Operation } from '@/platform/operations/operation'
import type { Platform } from '@/platform/platform'
import { locateDatabase, type DatabaseRow } from '@/platform/servers/locate'
import type { Secret } from '@/platform/settings/secret'
import { readCatalogRows } from './catalog-rows'
import type { CatalogRows } from './format/lines'
import type { Contents, Written } from './format/write-backup'

/** A database, and what to write along with it. */
export interface Source {
  location: Location
  contents: Contents
}

export function backupDir({ settings }: Platform): string {
  return resolve(
    /* turbopackIgnore: true */ settings.FREEHOLD_BACKUP_DIR ?? join(settings.FREEHOLD_DATA_DIR, 'backups'),
  )
}

export function secretId(secret: Secret): string {
  return secret.key('backup id').toString('hex', 0, 8)
}

/** `catalog` is the tenant's rows in the catalog, if not those of this moment. */
export async function databaseSource(
  platform: Platform,
  slug: string,
  { location, ...identity }: TenantDatabase,
  catalog?: CatalogRows[],
): Promise<Source> {
  const contents: Contents = {
    identity,
    tenant: { id: identity.tenantId, slug },
    secretId: secretId(platform.secret),
    catalog: catalog ?? (await readCatalogRows(platform, identity.tenantId)),
  }
  return { location, contents }
}

export async function tenantSource(
  { platform, subject }: Operation,
  row: DatabaseRow,
  catalog?: CatalogRows[],
): Promise<Source> {
  return databaseSource(platform, subject, locateDatabase(platform, row), catalog)
}

export function catalogSource({ catalog, secret }: Platform): Source {
  return { location: catalog.location, contents: { tenant: null, secretId: secretId(secret), catalog: [] } }
}

/** A rename is not durable until its folder is synced. Windows has no way to do that, nor the need. */
async function syncFolder(path: string): Promise<void> {
  if (process.platform === 'win32') return
  const folder = await open(path)
  await folder.sync().finally(() => folder.close())
}

/** Has a file removed if the operation is undone. */
export async function removeIfUndone(operation: Operation, path: string): Promise<void> {
  const { notes } = await operation.check()
  await operation.note({ ...notes, files: [...(notes.files ?? []), path] })
}

/** Writes a backup beside `path` and renames it, so that a file of that name is always whole. */
export async function writeBackupFile(
  operation: Operation,
  { location, contents }: Source,
  path: string,
): Promise<Written> {
  const draft = `${path}.${operation.id}.partial`
  await removeIfUndone(operation, draft)
  try {
    await mkdir(dirname(path), { recursive: true, mode: 0o700 })
    // Left by a process that died while finishing this same operation.
    await rm(draft, { force: true })
    const written = await withCopier(operation, (copier) => {
      operation.step('Writing the backup')
      return copier('writeBackup', location, draft, contents)
    })
    await operation.check()
    await rename(draft, path)
    await syncFolder(dirname(path))
    return written
  } catch (cause) {
    await rm(draft, { force: true }).catch(() => undefined)
    if (!/^E[A-Z]+: /.test((cause as Error).message)) throw cause
    throw new Problem('unavailable', 'The backup file cannot be written.', { cause })
  }
}
