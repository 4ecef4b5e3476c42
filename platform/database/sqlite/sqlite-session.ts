import { between } from '../session-transactions'
import { quoteName, type SqlSession, type SqlValue } from '../sql-session'
import { whenUnlocked } from './thread'
import type { SqliteThreads } from './threads'

export async function sqliteSession(
  threads: SqliteThreads,
  path: string,
  create = false,
): Promise<SqlSession> {
  const thread = threads.lend()
  const handle = threads.nextId()
  try {
    await whenUnlocked(() => thread.call('openSession', path, handle, create))
  } catch (error) {
    await threads.takeBack(thread)
    throw error
  }
  let closed = false

  const session: SqlSession = {
    engine: 'sqlite',
    query: <Row>(sql: string, parameters: readonly SqlValue[] = []) =>
      whenUnlocked(() => thread.call('all', handle, sql, parameters)) as Promise<Row[]>,
    run: (sql, parameters = []) => whenUnlocked(() => thread.call('run', handle, sql, parameters)),
    script: (sql) => thread.call('script', handle, sql),
    insertRows: (table, columns, rows) =>
      thread.call(
        'insertRows',
        handle,
        `INSERT INTO ${quoteName(table)} (${columns.map(quoteName).join(',')})`,
        rows,
      ),

    async *stream(sql, parameters = [], batchSize = 1000) {
      const cursor = threads.nextId()
      await thread.call('openCursor', handle, cursor, sql, parameters)
      try {
        for (;;) {
          const rows = await thread.call('fetch', handle, cursor, batchSize)
          if (rows.length > 0) yield rows
          if (rows.length < batchSize) return
        }
      } finally {
        await thread.call('closeCursor', handle, cursor)
      }
    },

    transaction: (work) =>
      between(session, () => whenUnlocked(() => session.script('BEGIN IMMEDIATE')), work),

    snapshot: (work) =>
      between(
        session,
        () => session.script('BEGIN'),
        async () => {
          // The view is fixed by the first read, not by BEGIN.
          await session.query('SELECT 1 FROM sqlite_schema LIMIT 1')
          return work()
        },
      ),

    async close() {
      if (closed) return
      closed = true
      await thread.call('closeSession', handle).catch(() => undefined)
      await threads.takeBack(thread)
    },
  }
  return session
}
