import { createHash } from 'node:crypto'
import { createReadStream, statSync } from 'node:fs'
import { pipeline } from 'node:stream'
import { createGunzip } from 'node:zlib'
import type { Report } from '@/platform/copy/rows'
import { isProblem, Problem } from '@/platform/errors/problem'
import { damaged, FORMAT, FORMAT_VERSION, headerLine, type Header } from './lines'

const MAX_LINE_BYTES = 256 * 2 ** 20
const CHUNK_BYTES = 256 * 1024
const NEWLINE = 10
const OPENING = `{"format":"${FORMAT}",`
const LAST_LINE = /^\{"sha256":"([0-9a-f]{64})"\}\n$/

function notABackup(): Problem {
  return new Problem('invalid', 'That file is not a Freehold backup. Nothing was changed.')
}

/** The uncompressed file, in pieces that each end with a line. */
async function* wholeLines(path: string, onRead?: (bytes: number) => void): AsyncGenerator<Buffer> {
  if (!statSync(path, { throwIfNoEntry: false })?.isFile())
    throw new Problem('not-found', 'The backup file is not there.', { cause: path })
  const file = createReadStream(path)
  const chunks = pipeline(
    file,
    createGunzip({ chunkSize: CHUNK_BYTES }),
    () => undefined,
  ) as AsyncIterable<Buffer>
  let held: Buffer[] = []
  let opening = ''
  try {
    for await (const chunk of chunks) {
      opening += chunk.toString('latin1', 0, OPENING.length - opening.length)
      if (!OPENING.startsWith(opening)) throw notABackup()
      const end = chunk.lastIndexOf(NEWLINE) + 1
      if (end > 0) {
        yield Buffer.concat([...held, chunk.subarray(0, end)])
        held = []
      }
      if (end < chunk.length) held.push(chunk.subarray(end))
      if (held.reduce((bytes, { length }) => bytes + length, 0) > MAX_LINE_BYTES)
        throw damaged('a line is longer than 256 MB')
      onRead?.(file.bytesRead)
    }
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException
    if (isProblem(error) || !code.startsWith('Z_')) throw error
    if (opening === '' && message === 'incorrect header check') throw notABackup()
    throw damaged(code === 'Z_BUF_ERROR' ? 'it is cut short' : 'it has been altered')
  }
  if (opening === '') throw notABackup()
  if (held.length > 0) throw damaged('it is cut short')
}

/** Yields all but the last line, and at the end refuses them unless that line holds their checksum, which it returns. */
export async function* checkedLines(
  path: string,
  onRead?: (bytes: number) => void,
): AsyncGenerator<Buffer, string> {
  const hash = createHash('sha256')
  let last: Buffer = Buffer.alloc(0)
  for await (const piece of wholeLines(path, onRead)) {
    const start = piece.length > 1 ? piece.lastIndexOf(NEWLINE, -2) + 1 : 0
    const lines = Buffer.concat([last, piece.subarray(0, start)])
    last = piece.subarray(start)
    hash.update(lines)
    if (lines.length > 0) yield lines
  }
  const stated = LAST_LINE.exec(last.toString())?.[1]
  if (stated === undefined) throw damaged('it is cut short')
  if (stated !== hash.digest('hex')) throw damaged('it has been altered')
  return stated
}

export function parseLine(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    throw damaged('a line is not JSON')
  }
}

function parseHeader(lines: Buffer): Header {
  const value = parseLine(lines.toString('utf8', 0, lines.indexOf(NEWLINE))) as { version?: unknown }
  if (typeof value.version === 'number' && value.version > FORMAT_VERSION)
    throw new Problem(
      'conflict',
      `The backup has format version ${value.version}, and this code reads ${FORMAT_VERSION}. Upgrade Freehold.`,
    )
  const { data } = headerLine.safeParse(value)
  if (!data) throw damaged('its first line is not as the format says')
  return data
}

/** What a file says of itself. Only `checkBackup` shows that to be true. */
export async function readHeader(path: string): Promise<Header> {
  for await (const lines of wholeLines(path)) return parseHeader(lines)
  throw notABackup()
}

/** Reads a whole file, and refuses one that is cut short or altered. */
export async function checkBackup(path: string, report: Report): Promise<{ header: Header; sha256: string }> {
  const size = statSync(path, { throwIfNoEntry: false })?.size
  const reading = checkedLines(path, (bytes) => report(bytes, size))
  let header: Header | undefined
  try {
    for (;;) {
      const { done, value } = await reading.next()
      if (!done) header ??= parseHeader(value)
      else if (header) return { header, sha256: value }
      else throw notABackup()
    }
  } finally {
    await reading.return('')
  }
}
