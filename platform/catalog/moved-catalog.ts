import { quoteName, type SqlSession } from '@/platform/database/sql-session'
import { Problem } from '@/platform/errors/problem'

const PREFIX = '_freehold_moved_'
const MOVED = 'This catalog has been moved to PostgreSQL. Set FREEHOLD_CATALOG_URL to its new place.'

/** Makes a SQLite catalog refuse every write, even from a process that still has it open. */
export async function markMoved(session: SqlSession, tables: readonly string[]): Promise<void> {
  const triggers = tables.flatMap((table) =>
    ['insert', 'update', 'delete'].map(
      (
        event,
      ) => `CREATE TRIGGER ${quoteName(`${PREFIX}${table}_${event}`)} BEFORE ${event} ON ${quoteName(table)}
        BEGIN SELECT RAISE(ABORT, '${MOVED}'); END;`,
    ),
  )
  await session.script(triggers.join('\n'))
}

export async function refuseMoved(session: SqlSession): Promise<void> {
  if (session.engine !== 'sqlite') return
  const marks = await session.query(`SELECT 1 FROM sqlite_schema WHERE name GLOB '${PREFIX}*' LIMIT 1`)
  if (marks.length > 0) throw new Problem('conflict', MOVED)
}
