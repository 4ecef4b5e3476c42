import Sqlite, { type Database, type Statement } from 'better-sqlite3'
import type { SqlRow, SqlValue } from '../sql-session'
import type { Operations } from './messages'
import { bindings, configure, statementCache } from './worker-connection'

const MAX_PARAMETERS = 32_000
const ROWS_A_STATEMENT = 250

interface Session {
  database: Database
  prepare(sql: string): Statement
  cursors: Map<number, Iterator<unknown>>
}

const sessions = new Map<number, Session>()

function session(handle: number): Session {
  const found = sessions.get(handle)
  if (!found) throw new Error('This session is closed.')
  return found
}

/** Integers bind as such: a plain number would go in as a float. */
function toSqlite(value: SqlValue): unknown {
  return typeof value === 'boolean' || Number.isSafeInteger(value) ? BigInt(value as number | boolean) : value
}

function fromSqlite(value: unknown): SqlValue {
  return typeof value === 'bigint' && Number.isSafeInteger(Number(value))
    ? Number(value)
    : (value as SqlValue)
}

function bind(sql: string, parameters: readonly SqlValue[]): unknown {
  return bindings(sql, parameters.map(toSqlite))
}

export const sessionOperations = {
  openSession(path, handle, create) {
    const database = new Sqlite(path, { fileMustExist: !create, timeout: 0 }).defaultSafeIntegers(true)
    try {
      if (create) database.pragma('journal_mode = WAL')
      configure(database)
    } catch (error) {
      database.close()
      throw error
    }
    sessions.set(handle, { database, prepare: statementCache(database), cursors: new Map() })
  },

  all(handle, sql, parameters) {
    const rows = session(handle).prepare(sql).all(bind(sql, parameters)) as SqlRow[]
    for (const row of rows) for (const key in row) row[key] = fromSqlite(row[key])
    return rows
  },

  run: (handle, sql, parameters) => session(handle).prepare(sql).run(bind(sql, parameters)).changes,

  script(handle, sql) {
    session(handle).database.exec(sql)
  },

  // Many rows a statement: the search index flushes at the end of each one.
  insertRows(handle, into, rows) {
    const width = rows[0]?.length ?? 1
    const size = Math.min(ROWS_A_STATEMENT, Math.floor(MAX_PARAMETERS / width))
    const tuple = `(${new Array(width).fill('?').join(',')})`
    for (let start = 0; start < rows.length; start += size) {
      const batch = rows.slice(start, start + size)
      const values: unknown[] = []
      for (const row of batch) for (const value of row) values.push(toSqlite(value))
      session(handle)
        .prepare(`${into} VALUES ${new Array(batch.length).fill(tuple).join(',')}`)
        .run(values)
    }
  },

  openCursor(handle, cursor, sql, parameters) {
    const { database, cursors } = session(handle)
    cursors.set(cursor, database.prepare(sql).raw().iterate(bind(sql, parameters)))
  },

  fetch(handle, cursor, count) {
    const iterator = session(handle).cursors.get(cursor)
    const rows: SqlValue[][] = []
    while (iterator && rows.length < count) {
      const next = iterator.next()
      if (next.done) break
      rows.push((next.value as unknown[]).map(fromSqlite))
    }
    return rows
  },

  closeCursor(handle, cursor) {
    const cursors = sessions.get(handle)?.cursors
    cursors?.get(cursor)?.return?.()
    cursors?.delete(cursor)
  },

  closeSession(handle) {
    const { database, cursors } = session(handle)
    for (const cursor of cursors.values()) cursor.return?.()
    sessions.delete(handle)
    database.close()
  },
} satisfies Partial<Operations>
