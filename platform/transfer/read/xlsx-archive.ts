import { setImmediate } from 'node:timers/promises'
import { crc32 } from 'node:zlib'
import { SaxesParser } from 'saxes'
import yauzl, { type Entry, type ZipFile } from 'yauzl'
import { isProblem, Problem } from '@/platform/errors/problem'
import { counted, megabytes, TRANSFER_LIMITS } from '../limits'
import { refuseFile } from '../refusal'

export type Attributes = Record<string, string | undefined>

/** Element names come without their namespace prefix. */
export interface XmlVisitor {
  open(name: string, attributes: Attributes): void
  text?(text: string): void
  close?(name: string): void
}

const MAX_DEPTH = 100

export function damagedWorkbook(cause?: unknown): Problem {
  return refuseFile('The workbook is damaged or cut short. Open it, save it again and import that.', cause)
}

function overLimit(what: string): Problem {
  return new Problem('too-large', `The workbook ${what}. Save it as CSV, or split it.`)
}

/**
 * The parts of a workbook. Sizes are checked as the zip file declares them, and yauzl stops inflating any part as
 * soon as it outgrows its declared size.
 */
export class XlsxArchive {
  private constructor(
    private readonly zip: ZipFile,
    private readonly entries: Map<string, Entry>,
  ) {}

  static async open(path: string): Promise<XlsxArchive> {
    const { xlsxParts, xlsxUnpackedBytes } = TRANSFER_LIMITS
    let zip: ZipFile | undefined
    try {
      zip = await yauzl.openPromise(path, { autoClose: false, validateEntrySizes: true })
      if (zip.entryCount > xlsxParts)
        throw overLimit(`has more than the limit of ${counted(xlsxParts)} parts`)
      const entries = new Map<string, Entry>()
      let unpacked = 0
      for await (const entry of zip.eachEntry()) {
        unpacked += entry.uncompressedSize
        entries.set(entry.fileName.toLowerCase(), entry)
      }
      if (unpacked > xlsxUnpackedBytes)
        throw overLimit(`unpacks to over the limit of ${megabytes(xlsxUnpackedBytes)}`)
      return new XlsxArchive(zip, entries)
    } catch (error) {
      zip?.close()
      throw isProblem(error) ? error : damagedWorkbook(error)
    }
  }

  has(part: string): boolean {
    return this.entries.has(part.toLowerCase())
  }

  /** Visits a whole part whose content will be kept in memory. */
  async load(part: string, visitor: XmlVisitor): Promise<void> {
    const limit = TRANSFER_LIMITS.xlsxHeldPartBytes
    if (this.entry(part).uncompressedSize > limit) {
      throw overLimit(`has texts or styles that unpack to over the limit of ${megabytes(limit)}`)
    }
    const steps = this.walk(part, visitor)
    while (!(await steps.next()).done);
  }

  /** Visits a part a piece at a time, yielding the fraction read after each. */
  async *walk(part: string, visitor: XmlVisitor): AsyncGenerator<number> {
    const entry = this.entry(part)
    const parser = new SaxesParser({ position: false, xmlns: false })
    const decoder = new TextDecoder('utf-8', { fatal: true })
    let [depth, sinceTag, bytes, checksum] = [0, 0, 0, 0]
    parser.on('opentag', ({ name, attributes }) => {
      if (++depth > MAX_DEPTH) throw damagedWorkbook()
      sinceTag = 0
      visitor.open(localName(name), attributes)
    })
    parser.on('closetag', ({ name }) => {
      depth--
      visitor.close?.(localName(name))
    })
    parser.on('text', (text) => visitor.text?.(text))
    parser.on('cdata', (text) => visitor.text?.(text))
    try {
      for await (const chunk of (await this.zip.openReadStreamPromise(entry)) as AsyncIterable<Buffer>) {
        bytes += chunk.length
        sinceTag += chunk.length
        checksum = crc32(chunk, checksum)
        parser.write(decoder.decode(chunk, { stream: true }))
        if (sinceTag > TRANSFER_LIMITS.rowCharacters) {
          throw overLimit(`has a cell over the limit of ${counted(TRANSFER_LIMITS.rowCharacters)} characters`)
        }
        yield bytes / entry.uncompressedSize
        await setImmediate()
      }
      parser.close()
    } catch (error) {
      throw isProblem(error) ? error : damagedWorkbook(error)
    }
    if (checksum !== entry.crc32) throw damagedWorkbook()
  }

  close(): void {
    this.zip.close()
  }

  private entry(part: string): Entry {
    const entry = this.entries.get(part.toLowerCase())
    if (!entry) throw damagedWorkbook()
    return entry
  }
}

function localName(name: string): string {
  const colon = name.indexOf(':')
  return colon < 0 ? name : name.slice(colon + 1)
}
