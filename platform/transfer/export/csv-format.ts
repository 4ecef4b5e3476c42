import { stringify, type Options } from 'csv-stringify/sync'
import { guard } from '../formula-guard'
import type { FileFormat } from './export-format'

/** Quotes also go around anything that another reader could split on or trim. */
const SYNTAX: Options = { record_delimiter: '\r\n', quoted_match: /[;\t\r\n]|^\s|\s$/ }

export const csvFormat: FileFormat = {
  contentType: 'text/csv; charset=utf-8',

  async *write(resource, batches) {
    const isText = Object.values(resource.fields).map(({ kind }) => kind === 'text' || kind === 'choice')
    // Without the byte-order mark Excel reads UTF-8 as the machine's code page.
    yield Buffer.from(`\ufeff${stringify([Object.keys(resource.fields)], SYNTAX)}`)
    for await (const batch of batches) {
      const rows = batch.map((values) =>
        values.map((value, at) =>
          value === null ? null : isText[at] ? guard(String(value)) : String(value),
        ),
      )
      yield Buffer.from(stringify(rows, SYNTAX))
    }
  },
}
