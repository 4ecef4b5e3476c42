import { parseInput } from '@/platform/errors/parse-input'
import { Problem } from '@/platform/errors/problem'
import type { Resource } from '@/platform/resource/resource'
import { counted, TRANSFER_LIMITS } from '../limits'
import { readOptionsSchema, type ReadOptions } from '../options'
import { openTable } from '../read/open-table'
import type { Table } from '../read/table'
import { fieldFinder } from './headings'
import { readLayout, type Layout } from './layout'
import { RowReader, type Values } from './row-reader'

/** A file opened for one resource. */
export interface ImportSource {
  table: Table
  layout: Layout
  reader: RowReader
}

export interface CheckedBatch {
  records: { row: number; values: Values }[]
  rowsRead: number
  fraction: number
}

export async function withImportSource<T>(
  resource: Resource,
  path: string,
  given: ReadOptions,
  work: (source: ImportSource) => Promise<T>,
): Promise<T> {
  const options = parseInput(readOptionsSchema, given)
  const findField = fieldFinder(resource)
  const table = await openTable(path, options, (text) => findField(text) !== undefined)
  try {
    const layout = await readLayout(resource, table, findField, options)
    return await work({ table, layout, reader: new RowReader(resource, layout, table.source, options) })
  } finally {
    table.close()
  }
}

/** One pass over the file, giving its valid rows. The reader keeps the faults. */
export async function* checkedBatches(
  source: ImportSource,
  signal?: AbortSignal,
): AsyncGenerator<CheckedBatch> {
  const { table, layout, reader } = source
  const { importRows } = TRANSFER_LIMITS
  reader.startPass()
  let rowsRead = 0
  for await (const { rows, merged = [], fraction } of table.batches()) {
    signal?.throwIfAborted()
    const records: CheckedBatch['records'] = []
    for (const row of rows) {
      if (row.number > (layout.header?.number ?? 0)) rowsRead++
      const values = reader.read(row)
      if (values) records.push({ row: row.number, values })
    }
    if (rowsRead > importRows) {
      throw new Problem(
        'too-large',
        `The file has more than the limit of ${counted(importRows)} rows. Split it.`,
      )
    }
    for (const range of merged) reader.noteMerged(range)
    yield { records, rowsRead, fraction }
  }
}

/** Reads the first rows, and then only as far as it takes to settle the conventions that they leave open. */
export async function inferConventions(source: ImportSource, signal?: AbortSignal): Promise<void> {
  for await (const { rowsRead } of checkedBatches(source, signal)) {
    if (rowsRead >= 500 && source.reader.conventionQuestions().length === 0) return
  }
}
