import { quoteName, type SqlSession, type SqlValue } from '@/platform/database/sql-session'
import { changedKeysQuery, readPositions, type Captured, type Positions } from './capture'
import { Checksum } from './checksum'
import { raiseCounters, readCounters } from './counters'
import { checkFits, clearForLoading, withoutForeignKeys } from './loading'
import { readTables } from './read-tables'
import { countRows, readRows, verifyTables, writeRows, type Condition, type Report } from './rows'
import type { Column, Table } from './table'
import { neutralRows, storedRows } from './values'

const KEYS_A_STATEMENT = 250

/** How far a copy has come. */
export interface Replica {
  captured: Captured[]
  targetTables: Table[]
  positions: Positions
  /** Puts the target's foreign keys and triggers back. */
  resume: string
  rows: number
}

function withKeys(key: readonly Column[], keys: SqlValue[][]): Condition {
  const names = key.map(({ name }) => quoteName(name))
  let count = 0
  const sql =
    names.length === 1
      ? `${names[0]} IN (${keys.map(() => `$${++count}`).join()})`
      : keys.map(() => `(${names.map((name) => `${name} = $${++count}`).join(' AND ')})`).join(' OR ')
  return { sql, parameters: keys.flat() }
}

/** Copies one snapshot of the source into an empty target, and reads it all back. Reports each row twice. */
export async function copySnapshot(
  source: SqlSession,
  target: SqlSession,
  captured: Captured[],
  report: Report,
): Promise<Replica> {
  const targetTables = await readTables(target)
  const tables = captured.map(({ table }) => table)
  for (const table of tables) checkFits(table, targetTables)
  await withoutForeignKeys(target)
  const resume = await target.transaction(() => clearForLoading(target, targetTables))
  const checksums = tables.map((table) => new Checksum(table))
  let rows = 0
  const positions = await source.snapshot(async () => {
    const total = await countRows(source, tables)
    for (const checksum of checksums) {
      await target.transaction(async () => {
        for await (const batch of readRows(source, checksum.shape)) {
          await writeRows(target, checksum.shape, batch)
          checksum.add(batch)
          report((rows += batch.length), 2 * total)
        }
      })
    }
    return readPositions(source, captured)
  })
  await target.snapshot(() => verifyTables(target, checksums, (done) => report(rows + done, 2 * rows)))
  return { captured, targetTables, positions, resume, rows }
}

async function copyChanges(
  source: SqlSession,
  target: SqlSession,
  captured: Captured,
  since: Positions,
): Promise<number> {
  const { table, key } = captured
  async function* changed(): AsyncGenerator<Record<'inSource' | 'inTarget', Condition>> {
    for await (const keys of source.stream(changedKeysQuery(captured, since), [], KEYS_A_STATEMENT)) {
      yield {
        inSource: withKeys(key, keys),
        inTarget: withKeys(key, storedRows(key, neutralRows(key, keys), target.engine)),
      }
    }
  }
  let growth = 0
  // All go before any comes back, since two rows may have swapped a unique value.
  for await (const { inTarget } of changed())
    growth -= await target.run(
      `DELETE FROM ${quoteName(table.name)} WHERE ${inTarget.sql}`,
      inTarget.parameters,
    )
  const [sent, found] = [new Checksum(table), new Checksum(table)]
  for await (const { inSource, inTarget } of changed()) {
    for await (const rows of readRows(source, table, inSource)) {
      await writeRows(target, table, rows)
      sent.add(rows)
    }
    for await (const rows of readRows(target, table, inTarget)) found.add(rows)
  }
  sent.verify(found)
  return growth + sent.rows
}

/**
 * Brings the target up to a newer snapshot and verifies the rows that changed, reading no others. With `last`, for
 * when writes have stopped, the target also gets the source's counters and its own rules back.
 */
export function catchUp(
  source: SqlSession,
  target: SqlSession,
  replica: Replica,
  last: boolean,
): Promise<Replica> {
  const { captured, targetTables, positions: since, resume } = replica
  return source.snapshot(() =>
    target.transaction(async () => {
      const positions = await readPositions(source, captured)
      let { rows } = replica
      for (const one of captured)
        if (positions[one.log] !== since[one.log]) rows += await copyChanges(source, target, one, since)
      if (last) {
        const counters = await readCounters(
          source,
          captured.map(({ table }) => table),
        )
        await raiseCounters(target, targetTables, counters)
        await target.script(resume)
      }
      return { ...replica, positions, rows }
    }),
  )
}
