import { open, rm } from 'node:fs/promises'
import { join } from 'node:path'
import type { Readable } from 'node:stream'
import { audit } from '@/platform/audit/audit'
import type { Watching } from '@/platform/operations/operation'
import { runOperation } from '@/platform/operations/start-operation'
import type { Acting } from '@/platform/platform'
import { servingDatabase } from '@/platform/servers/locate'
import type { Tenant } from '@/platform/tenants/tenant'
import { backupDir, removeIfUndone, tenantSource, writeBackupFile } from './backup-files'
import { withoutSecrets } from './catalog-rows'
import { EXTENSION } from './format/lines'

export interface Download {
  fileName: string
  type: 'application/gzip'
  bytes: number
  /** Read it to its end, or destroy it. */
  body: Readable
}

/**
 * A tenant's data as it is now, in the format of a backup, without password hashes, keys or other secrets. It is
 * written to disk first, so that a slow reader holds neither a snapshot nor the tenant's turn.
 */
export async function downloadTenant(
  acting: Acting,
  { id, slug }: Pick<Tenant, 'id' | 'slug'>,
  watching: Watching = {},
): Promise<Download> {
  const { platform } = acting
  const { path, bytes } = await runOperation(
    acting,
    { kind: 'download', realm: id, subject: slug },
    watching,
    async (operation) => {
      const { location, contents } = await tenantSource(operation, await servingDatabase(platform, id))
      const path = join(backupDir(platform), 'downloads', operation.id)
      await removeIfUndone(operation, path)
      const shown = { ...contents, secretId: null, catalog: withoutSecrets(contents.catalog) }
      const { bytes } = await writeBackupFile(operation, { location, contents: shown }, path)
      await audit(acting, id, 'backup.download', 'Downloaded all the data')
      return { path, bytes }
    },
  )
  // The open file stays readable, and nothing is left behind however the reading ends.
  const file = await open(path).finally(() => rm(path, { force: true }))
  const fileName = `${slug}-${new Date().toISOString().slice(0, 10)}${EXTENSION}`
  return { fileName, type: 'application/gzip', bytes, body: file.createReadStream() }
}
