import { randomUUID } from 'node:crypto'
import { mkdir, open, rm } from 'node:fs/promises'
import { join } from 'node:path'
import { isProblem, Problem } from '@/platform/errors/problem'
import { counted, megabytes, TRANSFER_LIMITS } from './limits'

export interface SpooledUpload {
  path: string
  bytes: number
  remove(): Promise<void>
}

interface SpoolOptions {
  directory: string
  /** The request's `Content-Length`. */
  expectedBytes?: number
  maxBytes?: number
}

type Body = ReadableStream<Uint8Array> | AsyncIterable<Uint8Array>

/** Writes a request's body to a file that the caller must remove. A refused body leaves no file. */
export async function spoolUpload(body: Body, options: SpoolOptions): Promise<SpooledUpload> {
  const { directory, expectedBytes, maxBytes = TRANSFER_LIMITS.fileBytes } = options
  if (expectedBytes !== undefined && expectedBytes > maxBytes) throw fileTooLarge(maxBytes)
  await mkdir(directory, { recursive: true, mode: 0o700 })
  const path = join(directory, `upload-${randomUUID()}`)
  const remove = (): Promise<void> => rm(path, { force: true })
  const file = await open(path, 'wx', 0o600)
  let bytes = 0
  try {
    try {
      for await (const chunk of received(body)) {
        bytes += chunk.byteLength
        if (bytes > maxBytes) throw fileTooLarge(maxBytes)
        await file.appendFile(chunk)
      }
    } finally {
      await file.close()
    }
    if (expectedBytes !== undefined && bytes !== expectedBytes) {
      const sizes = `${counted(bytes)} bytes arrived where ${counted(expectedBytes)} were announced`
      throw new Problem('bad-request', `The upload is not whole: ${sizes}. Send the file again.`)
    }
  } catch (error) {
    await remove()
    throw error
  }
  return { path, bytes, remove }
}

export function fileTooLarge(limit: number): Problem {
  return new Problem(
    'too-large',
    `The file is over the limit of ${megabytes(limit)}. Split it into smaller files.`,
  )
}

async function* received(body: Body): AsyncGenerator<Uint8Array> {
  try {
    // Node's web streams are iterable, which the DOM's types do not say.
    yield* body as AsyncIterable<Uint8Array>
  } catch (cause) {
    if (isProblem(cause)) throw cause
    throw new Problem('bad-request', 'The upload was cut short. Send the file again.', { cause })
  }
}
