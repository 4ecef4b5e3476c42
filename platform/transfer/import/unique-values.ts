import Database from 'better-sqlite3'
import { quoteName, type SqlSession } from '@/platform/database/sql-session'
import type { Resource } from '@/platform/resource/resource'
import { comparedColumn, toCompared } from '@/platform/resource/storage'
import type { Faults } from '../refusal'
import type { CheckedBatch } from './import-source'
import type { Column } from './layout'

type UniqueColumn = Column & { field: string }

interface Seen {
  key: string
  row: number
  value: string
}

const KEYS_A_QUERY = 500

/** The values of a file's unique columns. They are kept in a scratch database so that memory stays flat. */
export class UniqueValues {
  private readonly scratch: Database.Database

  /** Undefined when the file has no unique column. */
  static create(resource: Resource, columns: Column[], path: string): UniqueValues | undefined {
    const unique = columns.filter((column): column is UniqueColumn => {
      const field = column.field === null ? undefined : resource.fields[column.field]
      return field?.kind === 'text' && field.unique === true
    })
    return unique.length > 0 ? new UniqueValues(resource, unique, path) : undefined
  }

  private constructor(
    private readonly resource: Resource,
    private readonly columns: UniqueColumn[],
    path: string,
  ) {
    this.scratch = new Database(path)
    // Nothing here need survive, so the one transaction is never committed.
    this.scratch
      .exec(`PRAGMA journal_mode = MEMORY; PRAGMA synchronous = OFF; PRAGMA cache_size = -8000; BEGIN;
      CREATE TABLE seen (place INTEGER, key TEXT, row INTEGER, value TEXT, PRIMARY KEY (place, key)) WITHOUT ROWID`)
  }

  /** Notes each value, and a fault for each that an earlier row had. */
  add(records: CheckedBatch['records'], faults: Faults): void {
    const insert = this.scratch.prepare('INSERT OR IGNORE INTO seen VALUES (?, ?, ?, ?)')
    const earlier = this.scratch.prepare('SELECT row FROM seen WHERE place = ? AND key = ?').pluck()
    for (const { index, header, field: name } of this.columns) {
      const field = this.resource.fields[name]!
      for (const { row, values } of records) {
        const key = toCompared(field, values[name] ?? null, 'sqlite')
        if (key === null || insert.run(index, key, row, values[name]).changes > 0) continue
        const message = `${field.label} must be unique, and row ${Number(earlier.get(index, key))} has the same.`
        faults.add({ row, column: header, field: name, value: String(values[name]), message })
      }
    }
  }

  /** Notes a fault for each value that a stored record has. */
  async findTaken(session: SqlSession, faults: Faults, signal?: AbortSignal): Promise<void> {
    const { model, label, fields } = this.resource
    const all = this.scratch.prepare<[number], Seen>('SELECT key, row, value FROM seen WHERE place = ?')
    for (const { index, header, field } of this.columns) {
      const column = quoteName(comparedColumn(this.resource, field))
      for (const group of inGroups(all.iterate(index))) {
        signal?.throwIfAborted()
        const marks = group.map((_, at) => `$${at + 1}`).join(',')
        const found = await session.query<{ id: number; taken: string }>(
          `SELECT "id", ${column} AS taken FROM ${quoteName(model)} WHERE ${column} IN (${marks})`,
          group.map(({ key }) => key),
        )
        const owners = new Map(found.map(({ taken, id }) => [taken, id]))
        for (const { key, row, value } of group) {
          if (!owners.has(key)) continue
          const owner = `${label.one.toLowerCase()} ${owners.get(key)}`
          const message = `${fields[field]!.label} must be unique, and ${owner} already has it.`
          faults.add({ row, column: header, field, value, message })
        }
      }
    }
  }

  close(): void {
    this.scratch.close()
  }
}

function* inGroups(values: Iterable<Seen>): Generator<Seen[]> {
  let group: Seen[] = []
  for (const value of values) {
    if (group.push(value) < KEYS_A_QUERY) continue
    yield group
    group = []
  }
  if (group.length > 0) yield group
}
