import type { Resource } from '@/platform/resource/resource'
import { inferConventions, withImportSource } from './import/import-source'
import type { Column } from './import/layout'
import type { Values } from './import/row-reader'
import type { ImportOptions } from './options'
import { cellText, type Source } from './read/table'
import { refusalOf, shortened, type Question, type RowFault } from './refusal'

const PREVIEW_ROWS = 10

export interface ImportPreview {
  /** Null while a question, about the encoding or the sheet, keeps the file from being read. */
  source: Source | null
  headerRow: number
  /** The headers, each with the field proposed for it. */
  columns: Column[]
  ignoredColumns: string[]
  /** The first rows as written and, where they are valid, as they would be stored. */
  rows: { row: number; cells: string[]; values: Values | null }[]
  /** Those of the rows shown. A dry run finds all. */
  faults: RowFault[]
  questions: Question[]
  notices: string[]
}

/** What an import would make of a file, without touching the database. */
export async function previewImport(
  resource: Resource,
  path: string,
  options: ImportOptions = {},
): Promise<ImportPreview> {
  try {
    return await withImportSource(resource, path, options, async (source) => {
      const { table, layout, reader } = source
      await inferConventions(source, options.signal)
      const questions = [...layout.questions, ...reader.questions()]
      const notices = reader.notices()
      reader.startPass()
      const rows = layout.firstRows.slice(0, PREVIEW_ROWS).map((row) => {
        const values = reader.read(row)
        const cells = row.cells.map((cell) => shortened(cellText(cell)))
        return { row: row.number, cells, values: layout.questions.length > 0 ? null : values }
      })
      return {
        source: table.source,
        headerRow: layout.header?.number ?? 0,
        columns: layout.columns,
        ignoredColumns: reader.ignoredColumns(),
        rows,
        faults: reader.faults.listed,
        questions,
        notices,
      }
    })
  } catch (error) {
    const questions = refusalOf(error)?.questions ?? []
    if (questions.length === 0) throw error
    return {
      source: null,
      headerRow: 0,
      columns: [],
      ignoredColumns: [],
      rows: [],
      faults: [],
      questions,
      notices: [],
    }
  }
}
