import { readdir, rm, stat } from 'node:fs/promises'
import { join } from 'node:path'
import { mediaTypeOf } from '@/platform/api/read-body'
import { Problem } from '@/platform/errors/problem'
import type { Platform } from '@/platform/platform'
import { spoolUpload, type SpooledUpload } from '@/platform/transfer/spool-upload'

/** Far longer than any import takes. */
const ABANDONED_MS = 24 * 3_600_000

/** Under the data folder, since the system's temporary folder may be memory. */
export function uploadFolder({ settings }: Platform): string {
  return join(settings.FREEHOLD_DATA_DIR, 'uploads')
}

/** A process that was killed leaves its uploads, and they hold tenants' rows. */
async function removeAbandoned(folder: string): Promise<void> {
  for (const name of await readdir(folder).catch(() => [])) {
    const found = await stat(join(folder, name)).catch(() => undefined)
    if (found && found.mtimeMs < Date.now() - ABANDONED_MS) {
      await rm(join(folder, name), { recursive: true, force: true })
    }
  }
}

/** The request's body as a file, which the caller must remove. */
export async function receiveUpload(platform: Platform, request: Request): Promise<SpooledUpload> {
  if (mediaTypeOf(request).startsWith('multipart/')) {
    throw new Problem(
      'unsupported-type',
      'Send the file itself as the body, as curl --data-binary @FILE does.',
    )
  }
  const directory = uploadFolder(platform)
  await removeAbandoned(directory)
  const length = request.headers.get('content-length')
  const expectedBytes = length === null ? undefined : Number(length)
  return spoolUpload(request.body ?? new Blob([]).stream(), { directory, expectedBytes })
}
