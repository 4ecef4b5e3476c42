import { Readable } from 'node:stream'
import { ZipFile } from 'yazl'
import type { Resource } from '@/platform/resource/resource'
import { TRANSFER_LIMITS } from '../limits'
import type { FileFormat, RecordBatches } from './export-format'
import { fixedParts, SHEET_END, SHEET_PART, sheetRow, sheetStart, SPREADSHEET_TYPE } from './xlsx-parts'

export const xlsxFormat: FileFormat = {
  contentType: `${SPREADSHEET_TYPE}.sheet`,
  maxRows: TRANSFER_LIMITS.xlsxExportRows,

  async *write(resource, batches) {
    const zip = new ZipFile()
    const output = zip.outputStream as Readable
    const sheet = Readable.from(sheetXml(resource, batches), { objectMode: false })
    const sheetClosed = new Promise((resolve) => sheet.once('close', resolve))
    // yazl does not pass on the errors of its inputs.
    sheet.on('error', (error) => output.destroy(error))
    zip.on('error', (error: Error) => output.destroy(error))
    for (const [part, xml] of Object.entries(fixedParts(resource))) zip.addBuffer(Buffer.from(xml), part)
    zip.addReadStream(sheet, SHEET_PART)
    zip.end()
    try {
      yield* output as AsyncIterable<Buffer>
    } finally {
      // The cursor must be closed before the snapshot ends.
      sheet.destroy()
      await sheetClosed
    }
  },
}

async function* sheetXml(resource: Resource, batches: RecordBatches): AsyncGenerator<string> {
  const fields = Object.values(resource.fields)
  let number = 1
  yield sheetStart(resource)
  for await (const batch of batches) yield batch.map((values) => sheetRow(++number, fields, values)).join('')
  yield SHEET_END
}
