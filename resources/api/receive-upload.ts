import { readdir, rm, stat } from 'node:fs/promises'
import { join } from 'node:path'
import { mediaTypeOf } from '@/platform/api/read-body'
import { processWide } from '@/platform/concurrency/process-wide'
import { Problem } from '@/platform/errors/problem'
import type { TenantContext } from '@/platform/guard/tenant-context'
import { spoolUpload, type SpooledUpload } from '@/platform/transfer/spool-upload'

const MAX_UPLOADS = 10
/** Far longer than any import takes. */
const ABANDONED_MS = 24 * 3_600_000

/** A process that was killed leaves its uploads, and they hold tenants' rows. */
async function removeAbandoned(folder: string): Promise<void> {
  for (const name of await readdir(folder).catch(() => [])) {
    const found = await stat(join(folder, name)).catch(() => undefined)
    if (found && found.mtimeMs < Date.now() - ABANDONED_MS) {
      await rm(join(folder, name), { recursive: true, force: true })
    }
  }
}

/** Takes one of the tenant's places on this node's disk, and gives the way to free it. */
function takePlace({ tenant }: TenantContext): () => void {
  const held = processWide('uploads', () => new Map<string, number>())
  const count = held.get(tenant.id) ?? 0
  if (count >= MAX_UPLOADS) {
    const message = `At most ${MAX_UPLOADS} files can be imported at once. Wait for one to finish.`
    throw new Problem('too-many-requests', message, { retryAfterSeconds: 5 })
  }
  held.set(tenant.id, count + 1)
  return () => {
    const left = (held.get(tenant.id) ?? 0) - 1
    if (left > 0) held.set(tenant.id, left)
    else held.delete(tenant.id)
  }
}

export async function spool(
  directory: string,
  { body, headers }: Request,
  maxBytes?: number,
): Promise<SpooledUpload> {
  await removeAbandoned(directory)
  const length = headers.get('content-length')
  const expectedBytes = length === null ? undefined : Number(length)
  return spoolUpload(body ?? new Blob([]).stream(), { directory, expectedBytes, maxBytes })
}

/** The request's body as a file, which the caller must remove, once. */
export async function receiveUpload(context: TenantContext, request: Request): Promise<SpooledUpload> {
  if (mediaTypeOf(request).startsWith('multipart/')) {
    throw new Problem(
      'unsupported-type',
      'Send the file itself as the body, as curl --data-binary @FILE does.',
    )
  }
  const free = takePlace(context)
  try {
    const upload = await spool(context.uploadFolder, request)
    return { ...upload, remove: () => upload.remove().finally(free) }
  } catch (error) {
    free()
    throw error
  }
}
