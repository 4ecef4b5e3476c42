import { readdir, rm, stat } from 'node:fs/promises'
import { join } from 'node:path'
import { audit } from '@/platform/audit/audit'
import type { Watching } from '@/platform/operations/operation'
import { startOperation, type Started } from '@/platform/operations/start-operation'
import type { Acting, Platform } from '@/platform/platform'
import { servingDatabase } from '@/platform/servers/locate'
import type { Tenant } from '@/platform/tenants/tenant'
import { backupDir, tenantSource, writeBackupFile } from './backup-files'
import { withoutSecrets } from './catalog-rows'
import { EXTENSION } from './format/lines'
import type { Written } from './format/write-backup'

const KEPT_MS = 3_600_000

export interface Download {
  path: string
  fileName: string
  bytes: number
  preparedAt: Date
}

function downloadFolder(platform: Platform): string {
  return join(backupDir(platform), 'downloads')
}

function hasExpired({ mtimeMs }: { mtimeMs: number }): boolean {
  return mtimeMs < Date.now() - KEPT_MS
}

/**
 * Prepares a tenant's data as it is now, in the format of a backup, without password hashes, keys or other secrets. It
 * goes to disk, in place of the one before, so that a slow reader holds neither a snapshot nor the tenant's turn.
 */
export function startDownload(
  acting: Acting,
  { id, slug }: Pick<Tenant, 'id' | 'slug'>,
  watching: Watching = {},
): Promise<Started<Written>> {
  const { platform } = acting
  return startOperation(
    acting,
    { kind: 'download', realm: id, subject: slug },
    watching,
    async (operation) => {
      const { location, contents } = await tenantSource(operation, await servingDatabase(platform, id))
      const shown = { ...contents, secretId: null, catalog: withoutSecrets(contents.catalog) }
      await audit(acting, id, 'backup.prepare', 'Asked for a download of all the data')
      return writeBackupFile(operation, { location, contents: shown }, join(downloadFolder(platform), id))
    },
  )
}

/** What `startDownload` prepared within the last hour. */
export async function findDownload(
  platform: Platform,
  { id, slug }: Pick<Tenant, 'id' | 'slug'>,
): Promise<Download | null> {
  const path = join(downloadFolder(platform), id)
  const found = await stat(path).catch(() => undefined)
  if (!found || hasExpired(found)) return null
  const fileName = `${slug}-${found.mtime.toISOString().slice(0, 10)}${EXTENSION}`
  return { path, fileName, bytes: found.size, preparedAt: found.mtime }
}

export async function removeExpiredDownloads(platform: Platform): Promise<void> {
  const folder = downloadFolder(platform)
  for (const name of await readdir(folder).catch(() => [])) {
    const found = await stat(join(folder, name)).catch(() => undefined)
    if (found && hasExpired(found)) await rm(join(folder, name), { force: true })
  }
}
