import { statSync } from 'node:fs'
import { PrismaBetterSqlite3 } from '@prisma/adapter-better-sqlite3'
import type { SqlDriverAdapter } from '@prisma/driver-adapter-utils'
import type { Database } from 'better-sqlite3'
import type { Operations, Target } from './messages'
import { bindings, configure, statementCache } from './worker-connection'

/** Prisma's own adapter, used for its conversion of arguments, rows and errors but not for its transactions. */
interface Connection {
  client: number
  adapter: SqlDriverAdapter
  database: Database
}

const idle = new Map<number, Connection[]>()
const held = new Map<number, Connection>()

function unusable(message: string): Error {
  return Object.assign(new Error(message), { code: 'SQLITE_CANTOPEN' })
}

/** The adapter prepares each query anew and binds it for good. This gives it a reusable statement instead. */
function reuseStatements(database: Database): void {
  const prepare = statementCache(database)
  const bindable = (sql: string): object => ({
    bind(values: unknown[]) {
      const statement = prepare(sql)
      const bound = bindings(sql, values)
      return {
        reader: statement.reader,
        run: () => statement.run(bound),
        columns: () => statement.columns(),
        raw: () => ({ all: () => statement.raw().all(bound) }),
      }
    },
  })
  Object.assign(database, { prepare: bindable })
}

async function connect({ client, path, identity }: Target): Promise<Connection> {
  // No busy timeout: it would stall every other tenant on this thread. The caller waits and tries again.
  const adapter = await new PrismaBetterSqlite3({ url: path, fileMustExist: true, timeout: 0 }).connect()
  const database = (adapter as unknown as { client: Database }).client
  try {
    configure(database)
    if (identity) {
      const found = database.prepare(identity.sql).pluck().get()
      if (found !== identity.value) throw unusable(`${path} holds ${String(found)}, not ${identity.value}.`)
    }
  } catch (error) {
    database.close()
    throw error
  }
  reuseStatements(database)
  return { client, adapter, database }
}

async function checkOut(target: Target): Promise<Connection> {
  // A connection to a deleted file goes on working, and would acknowledge writes that nobody can find again.
  const inode = statSync(target.path, { bigint: true, throwIfNoEntry: false })?.ino.toString()
  if (inode !== target.inode) throw unusable(`${target.path} was deleted or replaced while in use.`)
  if (!idle.has(target.client)) idle.set(target.client, [])
  return idle.get(target.client)?.pop() ?? connect(target)
}

function checkIn(connection: Connection): void {
  const others = idle.get(connection.client)
  if (others && !connection.database.inTransaction) others.push(connection)
  else connection.database.close()
}

function holder(handle: number): Connection {
  const connection = held.get(handle)
  if (!connection?.database.inTransaction) throw new Error('This transaction has ended.')
  return connection
}

export const clientOperations = {
  async read(target, query) {
    const connection = await checkOut(target)
    try {
      return await connection.adapter.queryRaw(query)
    } finally {
      checkIn(connection)
    }
  },

  async begin(target, handle) {
    const connection = await checkOut(target)
    try {
      // A deferred transaction would fail at its first write whenever another process had written meanwhile.
      connection.database.exec('BEGIN IMMEDIATE')
      held.set(handle, connection)
    } catch (error) {
      checkIn(connection)
      throw error
    }
  },

  query: (handle, query) => holder(handle).adapter.queryRaw(query),
  execute: (handle, query) => holder(handle).adapter.executeRaw(query),

  end(handle, how) {
    const connection = held.get(handle)
    if (!connection) throw new Error('This transaction has ended.')
    held.delete(handle)
    try {
      if (how === 'COMMIT' || connection.database.inTransaction) connection.database.exec(how)
    } finally {
      // After a failed COMMIT the connection is still in its transaction; it is closed, which rolls back.
      checkIn(connection)
    }
  },

  closeClient(client) {
    for (const connection of idle.get(client) ?? []) connection.database.close()
    idle.delete(client)
  },
} satisfies Partial<Operations>
