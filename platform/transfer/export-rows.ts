import { setImmediate } from 'node:timers/promises'
import type { SqlSession } from '@/platform/database/sql-session'
import type { UnitOfWork } from '@/platform/database/unit-of-work'
import { Problem } from '@/platform/errors/problem'
import { compileSelect } from '@/platform/query/compile-select'
import type { Query } from '@/platform/query/query'
import type { Value } from '@/platform/resource/fields'
import type { Resource } from '@/platform/resource/resource'
import { fromStored } from '@/platform/resource/storage'
import { byteChannel } from './export/byte-channel'
import { csvFormat } from './export/csv-format'
import type { RecordBatches } from './export/export-format'
import { xlsxFormat } from './export/xlsx-format'
import { counted } from './limits'

const FORMATS = { csv: csvFormat, xlsx: xlsxFormat }
/** A batch is formatted on the main thread, where other tenants' requests wait for it. */
const ROWS_A_BATCH = 100

export const EXPORT_FORMATS = ['csv', 'xlsx'] as const
export type ExportFormat = (typeof EXPORT_FORMATS)[number]

export interface ExportedFile {
  /** Holds a database session until it is read to its end or cancelled. It errors rather than end early. */
  stream: ReadableStream<Uint8Array>
  contentType: string
  fileName: string
}

export interface ExportOptions {
  onProgress?: (rows: number) => void
}

/**
 * Every record that matches the query, in its order and from one snapshot. The query's window is not applied.
 * Refusals and a query that fails are thrown from here, before there is a first byte.
 */
export function exportRows(
  { resource, unitOfWork }: { resource: Resource; unitOfWork: UnitOfWork },
  query: Query,
  format: ExportFormat,
  { onProgress }: ExportOptions = {},
): Promise<ExportedFile> {
  const { contentType, maxRows, write } = FORMATS[format]
  const fileName = `${resource.name}-${new Date().toISOString().slice(0, 10)}.${format}`
  const channel = byteChannel()
  return new Promise((resolve, reject) => {
    const work = unitOfWork.snapshot(async (session) => {
      if (maxRows !== undefined) await requireAtMost(maxRows, session, resource, query)
      const batches = recordBatches(session, resource, query, onProgress)
      try {
        const first = await batches.next()
        resolve({ stream: channel.stream, contentType, fileName })
        await channel.send(write(resource, resumed(first, batches)))
      } finally {
        await batches.return(undefined)
      }
    })
    work.catch(reject)
    channel.endWith(work)
  })
}

async function requireAtMost(
  limit: number,
  session: SqlSession,
  resource: Resource,
  query: Query,
): Promise<void> {
  const { sql, parameters } = compileSelect(resource, { ...query, sort: [] }, session.engine, ['id'])
  const [found] = await session.query<{ total: number }>(
    `SELECT count(*) AS total FROM (${sql}) AS matching`,
    parameters,
  )
  const total = Number(found?.total)
  if (total <= limit) return
  const sizes = `${counted(total)} rows match, over the limit of ${counted(limit)} that a sheet holds`
  throw new Problem('too-large', `${sizes}. Export as CSV, or narrow the view.`)
}

async function* recordBatches(
  session: SqlSession,
  resource: Resource,
  query: Query,
  onProgress: ExportOptions['onProgress'],
): AsyncGenerator<Value[][], void> {
  const fields = Object.values(resource.fields)
  const { sql, parameters } = compileSelect(resource, query, session.engine)
  let count = 0
  for await (const rows of session.stream(sql, parameters, ROWS_A_BATCH)) {
    yield rows.map((row) => fields.map((field, at) => fromStored(field, row[at])))
    count += rows.length
    onProgress?.(count)
    await setImmediate()
  }
}

async function* resumed(first: IteratorResult<Value[][], void>, rest: RecordBatches): RecordBatches {
  if (first.done) return
  yield first.value
  yield* rest
}
