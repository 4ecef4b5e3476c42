import { TRANSFER_LIMITS } from '../limits'
import { ask, refuseFile } from '../refusal'
import { cellText, firstRows, isFilled, type Table } from './table'
import { XlsxArchive } from './xlsx-archive'
import { sheetBatches } from './xlsx-sheet'
import { readWorkbook, type Sheet } from './xlsx-workbook'

interface FilledSheet extends Sheet {
  hasHeading: boolean
  isTable: boolean
}

export async function openXlsx(
  path: string,
  sheetName: string | undefined,
  isHeading: (text: string) => boolean,
): Promise<Table> {
  const archive = await XlsxArchive.open(path)
  try {
    const workbook = await readWorkbook(archive)
    const filled: FilledSheet[] = []
    for (const sheet of workbook.sheets) {
      const rows = await firstRows(sheetBatches(archive, workbook, sheet), TRANSFER_LIMITS.headerRows)
      const hasHeading = rows.some(({ cells }) => cells.some((cell) => isHeading(cellText(cell))))
      const isTable = rows.filter(({ cells }) => cells.filter(isFilled).length > 1).length > 2
      if (rows.length > 0) filled.push({ ...sheet, hasHeading, isTable })
    }
    const sheet = chooseSheet(filled, sheetName)
    const { from1904 } = workbook
    return {
      source: { format: 'xlsx', sheet: sheet.name, sheets: filled.map(({ name }) => name), from1904 },
      batches: () => sheetBatches(archive, workbook, sheet),
      close: () => archive.close(),
    }
  } catch (error) {
    archive.close()
    throw error
  }
}

/** Unasked, a sheet is chosen only when the other visible ones are mere notes. */
function chooseSheet(sheets: FilledSheet[], wanted: string | undefined): Sheet {
  if (sheets.length === 0) throw refuseFile('The workbook is empty.')
  const matching = sheets.filter(({ name, hidden }) =>
    wanted === undefined ? !hidden : name.toLowerCase() === wanted.toLowerCase(),
  )
  if (matching.length === 1) return matching[0]!
  const [table, ...others] = matching.filter(({ hasHeading, isTable }) => hasHeading || isTable)
  if (table?.hasHeading && others.length === 0) return table
  const cause =
    wanted === undefined ? 'Choose the sheet to import.' : `No sheet called "${wanted}" holds data.`
  throw ask({
    option: 'sheet',
    message: `${cause} These hold data: ${sheets.map(({ name }) => `"${name}"`).join(', ')}.`,
    choices: sheets.map(({ name, hidden }) => ({ value: name, label: hidden ? `${name} (hidden)` : name })),
  })
}
