import {
  quoteName,
  storedInstant,
  type Engine,
  type SqlSession,
  type SqlValue,
} from '@/platform/database/sql-session'
import type { UnitOfWork } from '@/platform/database/unit-of-work'
import { recordChanges, type Changes } from '@/platform/resource/history'
import type { Resource } from '@/platform/resource/resource'
import { storedColumns, toStored } from '@/platform/resource/storage'
import type { ImportOptions } from '../options'
import type { StagedRows } from './staged-rows'

export interface ImportTarget {
  resource: Resource
  unitOfWork: UnitOfWork
  principal: { label: string }
}

/**
 * A tenant can move to another engine while its file is being checked, so rows wait in the form that both take:
 * PostgreSQL reads 0 and 1 as booleans, and SQLite's text for a UTC instant as that instant.
 */
export const STAGED_ENGINE: Engine = 'sqlite'

/** Small batches are put together, since each costs a round trip. */
const ROWS_A_WRITE = 500

export function writableFields(resource: Resource): string[] {
  return Object.keys(resource.fields).filter((name) => !resource.fields[name]!.readOnly)
}

/** One transaction. Each batch is read from disk while the database is writing the one before. */
export function writeRows(
  { resource, unitOfWork, principal }: ImportTarget,
  staged: StagedRows,
  { onProgress, signal }: ImportOptions,
  beforeCommit: (session: SqlSession) => Promise<void>,
): Promise<void> {
  const columns = storedColumns(resource, [...writableFields(resource), 'createdAt', 'updatedAt'])
  return unitOfWork.bulk(async (session) => {
    const at = new Date()
    const now = storedInstant(at, session.engine)
    const batches = staged.batches()
    const nextRows = async (): Promise<SqlValue[][]> => {
      const rows: SqlValue[][] = []
      while (rows.length < ROWS_A_WRITE) {
        const next = await batches.next()
        if (next.done) break
        for (const row of next.value) rows.push([...row, now, now])
      }
      return rows
    }
    let written = 0
    for (let rows = await nextRows(); rows.length > 0;) {
      signal?.throwIfAborted()
      written += rows.length
      const [following] = await Promise.all([nextRows(), session.insertRows(resource.model, columns, rows)])
      onProgress?.({ phase: 'writing', rows: written, fraction: written / staged.count })
      rows = following
    }
    signal?.throwIfAborted()
    // Until autovacuum came round, lists would be planned for the table as it was.
    if (session.engine === 'postgres' && written >= ROWS_A_WRITE)
      await session.script(`ANALYZE ${quoteName(resource.model)}`)
    await addImportToHistory(
      session,
      { at: at.toISOString(), actor: principal.label, resource: resource.name },
      written,
    )
    await beforeCommit(session)
  })
}

async function addImportToHistory(
  session: SqlSession,
  entry: { at: string; actor: string; resource: string },
  count: number,
): Promise<void> {
  const changes: Changes = { imported: { from: null, to: count } }
  const values = { ...entry, action: 'import' }
  const fields = Object.keys(values)
  await session.insertRows(
    recordChanges.model,
    [...storedColumns(recordChanges, fields), 'changes'],
    [[...toStored(recordChanges, fields, values, session.engine), JSON.stringify(changes)]],
  )
}
