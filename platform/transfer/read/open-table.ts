import { open } from 'node:fs/promises'
import { Problem } from '@/platform/errors/problem'
import { TRANSFER_LIMITS } from '../limits'
import type { ReadOptions } from '../options'
import { refuseFile } from '../refusal'
import { fileTooLarge } from '../spool-upload'
import { openCsv } from './csv-table'
import type { Table } from './table'
import { notATable } from './unsupported'
import { openXlsx } from './xlsx-table'

/** Matched against a file's first bytes in hexadecimal. */
const SIGNATURES: [RegExp, string][] = [
  [/^d0cf11e0/, 'an old Excel workbook (.xls) or one protected by a password'],
  [/^255044462d/, 'a PDF'],
  [/^(89504e47|ffd8ff|474946383[79]61)/, 'an image'],
  [/^(1f8b|377abcaf|526172211a|fd377a58|28b52ffd)/, 'a compressed archive'],
  [/^53514c69746520666f726d6174/, 'a database'],
  [/^7b5c727466/, 'a rich text document'],
]

/** Tells the format from the content, since names and media types are often wrong. Close the table after use. */
export async function openTable(
  path: string,
  options: ReadOptions,
  isHeading: (text: string) => boolean,
): Promise<Table> {
  const { head, size } = await readHead(path)
  if (size === 0) throw refuseFile('The file is empty.')
  const start = head.toString('hex', 0, 16)
  const zip = /^504b(0304|0506)/.test(start)
  const limit = zip ? TRANSFER_LIMITS.xlsxFileBytes : TRANSFER_LIMITS.fileBytes
  if (size > limit) throw fileTooLarge(limit)
  if (zip) return openXlsx(path, options.sheet, isHeading)
  const other = SIGNATURES.find(([signature]) => signature.test(start))
  if (other) throw notATable(other[1])
  return openCsv({ path, head, size }, options.encoding, isHeading)
}

async function readHead(path: string): Promise<{ head: Buffer; size: number }> {
  const file = await open(path)
  try {
    const stats = await file.stat()
    if (!stats.isFile()) throw new Problem('bad-request', 'That is not a file. Give a CSV, TSV or xlsx file.')
    const { buffer, bytesRead } = await file.read(Buffer.alloc(4096), 0, 4096, 0)
    return { head: buffer.subarray(0, bytesRead), size: stats.size }
  } finally {
    await file.close()
  }
}
