import { createHash } from 'node:crypto'
import { createReadStream } from 'node:fs'
import { pipeline } from 'node:stream/promises'
import { findReply, fingerprintOf, storeReply } from '@/platform/api/idempotency'
import type { TenantContext } from '@/platform/guard/tenant-context'
import type { Resource } from '@/platform/resource/resource'
import type { ImportOptions, ImportResult } from '@/platform/transfer/options'
import { controllerOf } from './served'

export interface Imported {
  result: ImportResult
  replayed: boolean
}

export interface ImportRequest {
  resource: Resource
  path: string
  /** The request's `Idempotency-Key`. */
  key: string | undefined
  /** What the request said about the file. */
  query: ImportOptions
}

async function digestOf(path: string): Promise<string> {
  const hash = createHash('sha256')
  await pipeline(createReadStream(path), hash)
  return hash.digest('hex')
}

/** Imports a file through the controller, unless the same file was imported under this key before. */
export async function importOnce(
  context: TenantContext,
  { resource, path, key, query }: ImportRequest,
  options: ImportOptions,
): Promise<Imported> {
  const run = async (beforeCommit?: ImportOptions['beforeCommit']): Promise<Imported> => ({
    result: await controllerOf(context, resource).import(path, { ...query, ...options, beforeCommit }),
    replayed: false,
  })
  if (key === undefined || query.dryRun) return run()

  const attempt = { key, fingerprint: fingerprintOf(resource.name, query, await digestOf(path)) }
  async function replay(): Promise<Imported | null> {
    const stored = await context.unitOfWork.read((db) => findReply(db, attempt))
    return stored && { result: JSON.parse(stored.body) as ImportResult, replayed: true }
  }
  return (
    (await replay()) ??
    run((session, result) => storeReply(session, attempt, { status: 200, body: JSON.stringify(result) }))
      // A simultaneous repeat may have committed first, taking the key or the file's unique values.
      .catch(async (error: unknown) => {
        const first = await replay()
        if (!first) throw error
        return first
      })
  )
}
