import { quoteName, type SqlSession } from '@/platform/database/sql-session'
import type { Table } from './table'

/** For each table that numbers its rows, the highest id that it ever gave out, in digits. */
export type Counters = Record<string, string>

export async function readCounters(session: SqlSession, tables: readonly Table[]): Promise<Counters> {
  const counters: Counters = {}
  for (const { name, counter } of tables) {
    if (counter === null) continue
    const [row] = await (session.engine === 'sqlite'
      ? session.query('SELECT seq AS last FROM sqlite_sequence WHERE name = $1', [name])
      : session.query('SELECT pg_sequence_last_value(pg_get_serial_sequence($1, $2)::regclass) AS last', [
          quoteName(name),
          counter,
        ]))
    counters[name] = String(row?.last ?? 0)
  }
  return counters
}

/** Makes each table's next id higher than its rows', than its own counter and than the one given. */
export async function raiseCounters(
  session: SqlSession,
  tables: readonly Table[],
  floors: Counters,
): Promise<void> {
  const own = await readCounters(session, tables)
  for (const { name, counter } of tables) {
    if (counter === null) continue
    const [row] = await session.query<{ id: number | bigint | null }>(
      `SELECT max(${quoteName(counter)}) AS id FROM ${quoteName(name)}`,
    )
    const last = [row?.id, own[name], floors[name]]
      .map((id) => BigInt(id ?? 0))
      .reduce((a, b) => (a > b ? a : b))
    if (String(last) === own[name]) continue
    if (session.engine === 'postgres') {
      await session.query('SELECT setval(pg_get_serial_sequence($1, $2), $3)', [
        quoteName(name),
        counter,
        last,
      ])
    } else {
      await session.run('DELETE FROM sqlite_sequence WHERE name = $1', [name])
      await session.run('INSERT INTO sqlite_sequence (name, seq) VALUES ($1, $2)', [name, last])
    }
  }
}
