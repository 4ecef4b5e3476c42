import { createHash } from 'node:crypto'
import type { SqlSession } from './sql-session'

/** An index, search table or trigger that the platform works out from a resource. It holds no data of its own. */
export interface Derived {
  name: string
  /** The model's table that it serves. */
  table: string
  /** Builds it from the rows that are there. */
  create: string
  drop: string
}

interface Installed {
  name: string
  subject: string
  checksum: string
  drop_sql: string
}

function checksum({ create }: Derived): string {
  return createHash('sha256').update(create).digest('hex')
}

async function installed(session: SqlSession): Promise<Installed[]> {
  await session.script(`CREATE TABLE IF NOT EXISTS _freehold_derived (
    name TEXT PRIMARY KEY, position INTEGER NOT NULL, subject TEXT NOT NULL, checksum TEXT NOT NULL, drop_sql TEXT NOT NULL)`)
  return session.query<Installed>('SELECT * FROM _freehold_derived ORDER BY position DESC')
}

/** Drops what serves the chosen tables. A migration cannot alter a column that an index or trigger still names. */
export async function dropDerived(session: SqlSession, serves: (table: string) => boolean): Promise<void> {
  for (const { name, subject, drop_sql } of await installed(session)) {
    if (!serves(subject)) continue
    await session.script(drop_sql)
    await session.run('DELETE FROM _freehold_derived WHERE name = $1', [name])
  }
}

/** Makes the database's derived structures those wanted. Call it inside a transaction. */
export async function reconcileDerived(session: SqlSession, wanted: readonly Derived[]): Promise<void> {
  const checksums = new Map(wanted.map((derived) => [derived.name, checksum(derived)]))
  const present = await installed(session)
  const outdated = new Set(
    present.filter((row) => checksums.get(row.name) !== row.checksum).map((row) => row.subject),
  )
  if (outdated.size > 0) await dropDerived(session, (table) => outdated.has(table))

  const kept = new Set(present.filter((row) => !outdated.has(row.subject)).map((row) => row.name))
  const missing = wanted.filter((derived) => !kept.has(derived.name))
  if (missing.length === 0) return
  await session.script(missing.map((derived) => derived.create).join(';\n'))
  await session.insertRows(
    '_freehold_derived',
    ['name', 'position', 'subject', 'checksum', 'drop_sql'],
    missing.map((derived) => [
      derived.name,
      wanted.indexOf(derived),
      derived.table,
      checksum(derived),
      derived.drop,
    ]),
  )
}
