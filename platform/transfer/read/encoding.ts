import { createReadStream } from 'node:fs'
import iconv from 'iconv-lite'
import { ask, refuseFile, shortened } from '../refusal'
import { notATable } from './unsupported'
import { implausibleWord } from './western-text'

export interface TextFile {
  path: string
  head: Buffer
  size: number
}

const MARKS = {
  efbbbf: 'utf-8',
  fffe0000: 'utf-32le',
  '0000feff': 'utf-32be',
  fffe: 'utf-16le',
  feff: 'utf-16be',
}

const CODE_PAGES = {
  'windows-1252': 'Western European',
  'windows-1250': 'Central European',
  'windows-1251': 'Cyrillic',
  'windows-1253': 'Greek',
  'windows-1254': 'Turkish',
  'windows-1255': 'Hebrew',
  'windows-1256': 'Arabic',
  'windows-1257': 'Baltic',
  macintosh: 'Mac',
  cp850: 'DOS',
  shift_jis: 'Japanese',
  gb18030: 'Simplified Chinese',
  big5: 'Traditional Chinese',
  'euc-kr': 'Korean',
}

const CHUNK_BYTES = 32 * 1024

/** A byte-order mark settles it, then the caller, then the whole content. */
export async function detectEncoding(file: TextFile, given: string | undefined): Promise<string> {
  if (given !== undefined && (!iconv.encodingExists(given) || /^(base64|hex)$/i.test(given))) {
    throw refuseFile(`There is no encoding called "${given}". Use a name such as utf-8 or windows-1250.`)
  }
  const start = file.head.toString('hex', 0, 4)
  const marked = Object.entries(MARKS).find(([mark]) => start.startsWith(mark))?.[1]
  const stated = marked ?? given?.toLowerCase().replace(/^utf8$/, 'utf-8') ?? unmarkedUtf16(file.head)
  if (stated) return stated
  const controls = file.head.filter((byte) => byte < 9 || (byte > 13 && byte < 26)).length
  if (controls > 2 && controls > file.head.length / 50) throw notATable('binary data and not a table')
  if (await isUtf8(file.path)) return 'utf-8'
  await requireWestern(file.path)
  return 'windows-1252'
}

/** The file's text in small pieces. Bytes that the encoding does not have get the file refused. */
export async function* decodedText(
  path: string,
  encoding: string,
): AsyncGenerator<{ text: string; bytes: number }> {
  const decode = strictDecoder(encoding)
  let bytes = 0
  for await (const chunk of chunksOf(path)) {
    bytes += chunk.length
    yield { text: decode(chunk), bytes }
  }
  yield { text: decode(), bytes }
}

function strictDecoder(encoding: string): (chunk?: Buffer) => string {
  const refuse = (cause?: unknown): never => {
    const advice = 'It is damaged, mixes encodings or has another one. Save it again as CSV UTF-8.'
    throw refuseFile(`The file is not valid ${encoding} text. ${advice}`, cause)
  }
  if (/^utf-(8|16le|16be)$/.test(encoding)) {
    const decoder = new TextDecoder(encoding, { fatal: true })
    return (chunk) => {
      try {
        return decoder.decode(chunk, { stream: chunk !== undefined })
      } catch (cause) {
        return refuse(cause)
      }
    }
  }
  const decoder = iconv.getDecoder(encoding as iconv.Encoding)
  return (chunk) => {
    const text = (chunk ? decoder.write(chunk) : decoder.end()) ?? ''
    return text.includes('\ufffd') ? refuse() : text
  }
}

function chunksOf(path: string): AsyncIterable<Buffer> {
  return createReadStream(path, { highWaterMark: CHUNK_BYTES })
}

function unmarkedUtf16(head: Buffer): string | undefined {
  const zeros = (offset: number): number => head.filter((byte, at) => byte === 0 && at % 2 === offset).length
  const [even, odd] = [zeros(0), zeros(1)]
  if (Math.max(even, odd) < head.length / 8 || Math.min(even, odd) > head.length / 50) return undefined
  return odd > even ? 'utf-16le' : 'utf-16be'
}

async function isUtf8(path: string): Promise<boolean> {
  const decoder = new TextDecoder('utf-8', { fatal: true })
  try {
    for await (const chunk of chunksOf(path)) decoder.decode(chunk, { stream: true })
    decoder.decode()
    return true
  } catch (error) {
    if (error instanceof TypeError) return false
    throw error
  }
}

async function requireWestern(path: string): Promise<void> {
  let line = 1
  let held = ''
  // One character for each byte, so that a word's bytes can be had back.
  const inspect = (raw: string): void => {
    const text = iconv.decode(Buffer.from(raw, 'latin1'), 'windows-1252')
    const word = implausibleWord(text)
    const at = word === undefined ? raw.length : text.indexOf(word)
    line += raw.slice(0, at).match(/\r\n?|\n/g)?.length ?? 0
    if (word !== undefined) throw askEncoding(Buffer.from(raw.slice(at, at + word.length), 'latin1'), line)
  }
  for await (const chunk of chunksOf(path)) {
    const raw = held + chunk.toString('latin1')
    const end = raw.lastIndexOf('\n') + 1 || raw.length
    inspect(raw.slice(0, end))
    held = raw.slice(end)
  }
  inspect(held)
}

function askEncoding(word: Buffer, line: number): Error {
  const asUtf8 = word.toString('utf8')
  const reading = (encoding: string): string => shortened(iconv.decode(word, encoding))
  const mixed = asUtf8.includes('\ufffd')
    ? ''
    : ` It may mix encodings: in UTF-8 that is "${shortened(asUtf8)}".`
  return ask({
    option: 'encoding',
    message:
      `The file is not valid UTF-8, and as Windows-1252 line ${line} would hold "${reading('windows-1252')}".` +
      `${mixed} Name its encoding, or save it as CSV UTF-8.`,
    choices: Object.entries(CODE_PAGES)
      .map(([value, name]) => ({ value, label: `${name}: ${reading(value)}` }))
      .filter(({ label }) => !label.includes('\ufffd')),
  })
}
