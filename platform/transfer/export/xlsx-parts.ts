import type { Field, Value } from '@/platform/resource/fields'
import type { Resource } from '@/platform/resource/resource'
import { columnLetters } from '../read/table'
import { toSerial } from '../spreadsheet-dates'

const XML = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
const MAIN = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main'
const PACKAGE = 'http://schemas.openxmlformats.org/package/2006'
const RELATION = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships'

export const SPREADSHEET_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml'
export const SHEET_PART = 'xl/worksheets/sheet1.xml'
export const SHEET_END = '</sheetData></worksheet>'

/** Indexes into `cellXfs`. The text format keeps a cell text even after someone edits it. */
const STYLE = { header: 1, text: 2, money: 3, date: 4, instant: 5 }
const WIDTHS: Record<Field['kind'], number> = {
  text: 28,
  choice: 14,
  integer: 10,
  money: 16,
  flag: 10,
  date: 12,
  instant: 20,
}

const STYLES = `${XML}<styleSheet xmlns="${MAIN}"><numFmts count="2">\
<numFmt numFmtId="164" formatCode="yyyy\\-mm\\-dd"/><numFmt numFmtId="165" formatCode="yyyy\\-mm\\-dd\\ hh:mm:ss"/></numFmts>\
<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>\
<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>\
<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>\
<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>\
<cellXfs count="6">${style(0)}${style(49, 1)}${style(49)}${style(4)}${style(164)}${style(165)}</cellXfs>\
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>`

/** Every part of a workbook but its one sheet. */
export function fixedParts(resource: Resource): Record<string, string> {
  const sheetName = escapeXml(resource.label.many.replace(/[\\/?*[\]:']/g, ' ').slice(0, 31))
  const override = (part: string, type: string): string =>
    `<Override PartName="/${part}" ContentType="${SPREADSHEET_TYPE}.${type}+xml"/>`
  return {
    '[Content_Types].xml': `${XML}<Types xmlns="${PACKAGE}/content-types">\
<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>\
<Default Extension="xml" ContentType="application/xml"/>\
${override('xl/workbook.xml', 'sheet.main')}${override(SHEET_PART, 'worksheet')}${override('xl/styles.xml', 'styles')}</Types>`,
    '_rels/.rels': relationships({ officeDocument: 'xl/workbook.xml' }),
    'xl/workbook.xml': `${XML}<workbook xmlns="${MAIN}" xmlns:r="${RELATION}"><bookViews><workbookView/></bookViews>\
<sheets><sheet name="${sheetName}" sheetId="1" r:id="rId1"/></sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relationships({ worksheet: 'worksheets/sheet1.xml', styles: 'styles.xml' }),
    'xl/styles.xml': STYLES,
  }
}

/** The sheet up to and including its header, which stays in view when scrolling. */
export function sheetStart(resource: Resource): string {
  const widths = Object.values(resource.fields).map(
    ({ kind }, at) => `<col min="${at + 1}" max="${at + 1}" width="${WIDTHS[kind]}" customWidth="1"/>`,
  )
  const header = Object.keys(resource.fields).map((name, at) =>
    textCell(`${columnLetters(at)}1`, name, STYLE.header),
  )
  return `${XML}<worksheet xmlns="${MAIN}"><sheetViews><sheetView workbookViewId="0">\
<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>\
<cols>${widths.join('')}</cols><sheetData><row r="1">${header.join('')}</row>`
}

export function sheetRow(number: number, fields: Field[], values: Value[]): string {
  const cells = values.map((value, at) =>
    value === null ? '' : cell(columnLetters(at) + number, fields[at]!, value),
  )
  return `<row r="${number}">${cells.join('')}</row>`
}

function cell(place: string, { kind }: Field, value: NonNullable<Value>): string {
  switch (kind) {
    case 'integer':
      return `<c r="${place}"><v>${value}</v></c>`
    case 'money':
      return `<c r="${place}" s="${STYLE.money}"><v>${value}</v></c>`
    case 'flag':
      return `<c r="${place}" t="b"><v>${Number(value)}</v></c>`
    case 'date':
    case 'instant': {
      const serial = toSerial(String(value))
      if (serial !== undefined) return `<c r="${place}" s="${STYLE[kind]}"><v>${serial}</v></c>`
    }
  }
  return textCell(place, String(value), STYLE.text)
}

function textCell(place: string, text: string, styleIndex: number): string {
  return `<c r="${place}" s="${styleIndex}" t="inlineStr"><is><t xml:space="preserve">${escapeXml(text)}</t></is></c>`
}

/** Control characters become `_x000D_`, and so does the underscore of text that would be mistaken for that. */
function escapeXml(text: string): string {
  return text
    .replace(/[^\t\n -\ufffd]|_(?=x[\da-fA-F]{4})/g, (sign) => {
      return `_x${sign.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`
    })
    .replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`)
}

function style(format: number, font = 0): string {
  return `<xf numFmtId="${format}" fontId="${font}" fillId="0" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1"/>`
}

function relationships(targets: Record<string, string>): string {
  const entries = Object.entries(targets).map(
    ([type, target], at) => `<Relationship Id="rId${at + 1}" Type="${RELATION}/${type}" Target="${target}"/>`,
  )
  return `${XML}<Relationships xmlns="${PACKAGE}/relationships">${entries.join('')}</Relationships>`
}
