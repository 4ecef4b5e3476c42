export const MEGABYTE = 1024 * 1024

export const TRANSFER_LIMITS = {
  /** Any upload, and so a CSV or TSV file. */
  fileBytes: 250 * MEGABYTE,
  importRows: 2_000_000,
  rowCharacters: 1_000_000,
  columns: 1_000,
  /** The header is looked for in this many rows that are not empty. */
  headerRows: 50,
  /** Faults listed in a refusal. All of them are counted. */
  listedFaults: 100,
  xlsxFileBytes: 100 * MEGABYTE,
  xlsxUnpackedBytes: 1024 * MEGABYTE,
  /** Each part of a workbook that has to be held in memory: its shared texts, styles and list of sheets. */
  xlsxHeldPartBytes: 64 * MEGABYTE,
  xlsxParts: 10_000,
  /** A sheet's 1,048,576 rows, less the header. */
  xlsxExportRows: 1_048_575,
  /** An export whose reader takes nothing for this long is ended, to free its connection. */
  exportIdleSeconds: 120,
} as const

export function megabytes(bytes: number): string {
  return `${counted(Math.round((bytes / MEGABYTE) * 10) / 10)} MB`
}

export function counted(count: number): string {
  return count.toLocaleString('en-US')
}
