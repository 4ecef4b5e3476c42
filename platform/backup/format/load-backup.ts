import { Checksum } from '@/platform/copy/checksum'
import { raiseCounters, type Counters } from '@/platform/copy/counters'
import { checkFits, clearForLoading, validateReferences } from '@/platform/copy/loading'
import { readTables } from '@/platform/copy/read-tables'
import { verifyTables, writeRows, type Report } from '@/platform/copy/rows'
import type { Neutral } from '@/platform/copy/values'
import type { SqlSession } from '@/platform/database/sql-session'
import { damaged, tableLine, type Header, type TableLine } from './lines'
import { checkedLines, parseLine } from './read-backup'

/** A backup's contents after its header: each table's line, followed by batches of its rows. */
async function* entries(
  path: string,
  sha256: string,
  onHeader: (header: Header) => void,
): AsyncGenerator<TableLine | Neutral[][]> {
  async function* pieces(): AsyncGenerator<Buffer> {
    if ((yield* checkedLines(path)) !== sha256) throw damaged('it was replaced while it was being read')
  }
  let first = true
  for await (const piece of pieces()) {
    let rows: Neutral[][] = []
    for (const text of piece.toString('utf8', 0, piece.length - 1).split('\n')) {
      const value = parseLine(text)
      if (Array.isArray(value)) rows.push(value as Neutral[])
      else if (first) onHeader(value as Header)
      else {
        if (rows.length > 0) yield rows
        rows = []
        const { data } = tableLine.safeParse(value)
        if (!data) throw damaged("a table's line is not as the format says")
        yield data
      }
      first = false
    }
    if (rows.length > 0) yield rows
  }
}

/**
 * Replaces the rows of a new database with those of a checked backup, and reads them back. Call it inside a
 * transaction, after `withoutForeignKeys`. Reports each row twice. With `salvage` it checks no foreign key, and leaves
 * out the tables and columns that the database lacks; it returns their names.
 */
export async function loadBackup(
  session: SqlSession,
  path: string,
  sha256: string,
  report: Report,
  salvage = false,
): Promise<string[]> {
  const tables = await readTables(session)
  const resume = await clearForLoading(session, tables)
  const checksums: Checksum[] = []
  const counters: Counters = {}
  const leftOut: string[] = []
  /** The current table's columns that are loaded, by position, if not all are. */
  let loaded: boolean[] | undefined
  const isLoaded = (_: unknown, index: number): boolean => loaded?.[index] ?? true
  /** The current table's. Null while it is one that is left out. */
  let checksum: Checksum | null | undefined
  let [done, total] = [0, 0]
  for await (const entry of entries(path, sha256, (header) => (total = header.rows))) {
    if (!Array.isArray(entry)) {
      const { name, columns } = entry.table
      if (!salvage) checkFits(entry.table, tables)
      const own = tables.find((table) => table.name === name)?.columns
      const lacking = columns.filter((column) => !own?.some((one) => one.name === column.name))
      leftOut.push(...(own ? lacking.map((column) => `${name}.${column.name}`) : [name]))
      loaded = lacking.length > 0 ? columns.map((column) => !lacking.includes(column)) : undefined
      checksum = own ? new Checksum({ name, columns: columns.filter(isLoaded) }) : null
      if (checksum) checksums.push(checksum)
      counters[name] = entry.lastId ?? '0'
      continue
    }
    if (checksum === undefined) throw damaged('it has rows before its first table')
    if (checksum) {
      const rows = loaded ? entry.map((row) => row.filter(isLoaded)) : entry
      await writeRows(session, checksum.shape, rows)
      checksum.add(rows)
    }
    report((done += entry.length), 2 * total)
  }
  if (done !== total) throw damaged(`it has ${done} of its ${total} rows`)
  await verifyTables(session, checksums, (verified) => report(total + verified, 2 * total))
  await raiseCounters(session, tables, counters)
  await session.script(resume)
  if (!salvage) await validateReferences(session)
  return leftOut
}
