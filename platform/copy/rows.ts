import { quoteName, type SqlSession, type SqlValue } from '@/platform/database/sql-session'
import { Checksum } from './checksum'
import type { Shape } from './table'
import { neutralRows, storedRows, type Neutral } from './values'

export interface Condition {
  sql: string
  parameters: SqlValue[]
}

/** Tells of rows done so far, and of how many there are if that is known. */
export type Report = (done: number, total?: number) => void

/** Batches of a table's rows. Call it inside a snapshot or transaction. */
export async function* readRows(
  session: SqlSession,
  { name, columns }: Shape,
  where?: Condition,
): AsyncGenerator<Neutral[][]> {
  const list = columns.map((column) => quoteName(column.name)).join(', ')
  const sql = `SELECT ${list} FROM ${quoteName(name)}${where ? ` WHERE ${where.sql}` : ''}`
  for await (const rows of session.stream(sql, where?.parameters)) yield neutralRows(columns, rows)
}

export async function writeRows(
  session: SqlSession,
  { name, columns }: Shape,
  rows: readonly Neutral[][],
): Promise<void> {
  const names = columns.map((column) => column.name)
  await session.insertRows(name, names, storedRows(columns, rows, session.engine))
}

export async function countRows(session: SqlSession, tables: readonly Shape[]): Promise<number> {
  let total = 0
  for (const { name } of tables) {
    const [row] = await session.query<{ size: number }>(`SELECT count(*) AS size FROM ${quoteName(name)}`)
    total += row?.size ?? 0
  }
  return total
}

/** Reads whole tables back, and refuses if they do not hold exactly the rows that were summed. */
export async function verifyTables(
  session: SqlSession,
  expected: readonly Checksum[],
  report: Report,
): Promise<void> {
  const total = expected.reduce((sum, { rows }) => sum + rows, 0)
  let done = 0
  for (const checksum of expected) {
    const found = new Checksum(checksum.shape)
    for await (const rows of readRows(session, checksum.shape)) {
      found.add(rows)
      report((done += rows.length), total)
    }
    checksum.verify(found)
  }
}
