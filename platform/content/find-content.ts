import { createHash } from 'node:crypto'
import { readFile, realpath, stat } from 'node:fs/promises'
import { join, sep } from 'node:path'
import { getMimeType } from 'hono/utils/mime'
import { LRUCache } from 'lru-cache'
import type { Platform } from '@/platform/platform'

export interface ContentFile {
  path: string
  type: string
  /** A digest of the bytes, so every node gives the same one. */
  version: string
}

/** No hidden file, no way up, and nothing that some file system reads as a separator, drive or stream. */
const SEGMENT = /^[^./\\:\p{Cc}][^/\\:\p{Cc}]*$/u
const ABSENT = ['ENOENT', 'ENOTDIR', 'ELOOP', 'ENAMETOOLONG']

/** A link may lead to another file of the folder, but not out of it. */
async function fileUnder(
  platform: Platform,
  owner: string,
  segments: readonly string[],
): Promise<Omit<ContentFile, 'type'> | undefined> {
  try {
    const folder = join(await realpath(owner), 'content') + sep
    const path = await realpath(folder + segments.join(sep))
    const stats = await stat(path)
    if (!path.startsWith(folder) || !stats.isFile()) return undefined

    const versions = platform.shared('content versions', () => new LRUCache<string, string>({ max: 10_000 }))
    const key = `${path}:${stats.size}:${stats.ctimeMs}`
    const version =
      versions.get(key) ??
      createHash('sha256')
        .update(await readFile(path))
        .digest('hex')
        .slice(0, 20)
    versions.set(key, version)
    return { path, version }
  } catch (error) {
    if (ABSENT.includes((error as NodeJS.ErrnoException).code ?? '')) return undefined
    throw error
  }
}

/** The package's file under its content/, else the project's. The segments are decoded already. */
export async function findContent(
  platform: Platform,
  packageName: string | null,
  segments: readonly string[],
): Promise<ContentFile | undefined> {
  if (!segments.every((segment) => SEGMENT.test(segment))) return undefined
  const project = platform.settings.FREEHOLD_PROJECT_DIR
  const known = packageName !== null && Object.hasOwn(platform.application.packages, packageName)
  const file =
    (known && (await fileUnder(platform, [project, 'tenants', packageName].join(sep), segments))) ||
    (await fileUnder(platform, project, segments))
  return (
    file && { ...file, type: getMimeType(segments.join('/').toLowerCase()) ?? 'application/octet-stream' }
  )
}
