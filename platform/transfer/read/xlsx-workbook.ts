import { posix } from 'node:path'
import { notATable } from './unsupported'
import { damagedWorkbook, type XlsxArchive } from './xlsx-archive'
import { numberFormat, type NumberFormat } from './xlsx-numbers'

export interface Sheet {
  name: string
  part: string
  hidden: boolean
}

export interface Workbook {
  sheets: Sheet[]
  from1904: boolean
  sharedTexts: string[]
  /** By a cell's style index. */
  formats: NumberFormat[]
}

interface Relation {
  id: string
  type: string
  part: string
}

export async function readWorkbook(archive: XlsxArchive): Promise<Workbook> {
  if (archive.has('content.xml')) throw notATable('an OpenDocument file (.ods)')
  if (archive.has('Index/Document.iwa')) throw notATable('an Apple Numbers document')
  const main = (await readRelations(archive, '')).find(({ type }) => type === 'officeDocument')?.part
  if (!main) throw notATable('a zip archive and not a workbook')
  if (main.endsWith('.bin')) throw notATable('a binary Excel workbook (.xlsb)')
  const relations = await readRelations(archive, main)
  const sheets: Sheet[] = []
  let from1904 = false
  await archive.load(main, {
    open(name, attributes) {
      if (name === 'workbookPr') from1904 ||= isTrue(attributes.date1904)
      if (name !== 'sheet') return
      const id = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1]
      const relation = relations.find((each) => each.id === id)
      if (!relation) throw damagedWorkbook()
      const hidden = (attributes.state ?? 'visible') !== 'visible'
      if (relation.type === 'worksheet')
        sheets.push({ name: attributes.name ?? '', part: relation.part, hidden })
    },
  })
  if (sheets.length === 0) throw notATable('an Office document without worksheets')
  const [texts, styles] = ['sharedStrings', 'styles'].map((wanted) =>
    relations.find(({ type }) => type === wanted),
  )
  return {
    sheets,
    from1904,
    sharedTexts: texts && archive.has(texts.part) ? await readSharedTexts(archive, texts.part) : [],
    formats: styles ? await readFormats(archive, styles.part) : [],
  }
}

export function isTrue(attribute: string | undefined): boolean {
  return attribute === '1' || attribute === 'true'
}

/** Workbooks write the characters that XML cannot carry as `_x000D_`. */
export function unescapeText(text: string): string {
  return text.replace(/_x([\da-fA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
}

async function readRelations(archive: XlsxArchive, owner: string): Promise<Relation[]> {
  const folder = posix.dirname(owner)
  const part = posix.join(folder, '_rels', `${posix.basename(owner)}.rels`)
  const relations: Relation[] = []
  if (!archive.has(part)) return relations
  await archive.load(part, {
    open(name, { Id = '', Type = '', Target = '' }) {
      if (name !== 'Relationship') return
      relations.push({
        id: Id,
        type: posix.basename(Type),
        part: posix.resolve('/', folder, Target).slice(1),
      })
    },
  })
  return relations
}

async function readSharedTexts(archive: XlsxArchive, part: string): Promise<string[]> {
  const texts: string[] = []
  let [current, inText, inPhonetics] = ['', false, false]
  await archive.load(part, {
    open(name) {
      if (name === 'si') current = ''
      else if (name === 'rPh') inPhonetics = true
      else if (name === 't') inText = !inPhonetics
    },
    text(text) {
      if (inText) current += text
    },
    close(name) {
      inText = false
      if (name === 'rPh') inPhonetics = false
      else if (name === 'si') texts.push(unescapeText(current))
    },
  })
  return texts
}

async function readFormats(archive: XlsxArchive, part: string): Promise<NumberFormat[]> {
  const codes = new Map<number, string>()
  const formats: NumberFormat[] = []
  let section = ''
  await archive.load(part, {
    open(name, { numFmtId, formatCode = '' }) {
      const id = Number(numFmtId)
      if (name === 'numFmts' || name === 'cellXfs') section = name
      else if (name === 'numFmt' && section === 'numFmts') codes.set(id, formatCode)
      else if (name === 'xf' && section === 'cellXfs') formats.push(numberFormat(id, codes.get(id)))
    },
    close(name) {
      if (name === section) section = ''
    },
  })
  return formats
}
