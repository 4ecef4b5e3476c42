import type { RawClient } from '@/platform/database/direct-reads'
import type { Engine, SqlValue } from '@/platform/database/sql-session'
import type { Statement } from './sql-clauses'

export type RawRow = Record<string, unknown>

export async function runStatement(db: RawClient, engine: Engine, statement: Statement): Promise<RawRow[]> {
  if (engine === 'postgres') return db.$queryRawUnsafe<RawRow[]>(statement.sql, ...statement.parameters)
  // Prisma's SQLite adapter binds by position only.
  const positional: SqlValue[] = []
  const sql = statement.sql.replace(/\$(\d+)/g, (_, number: string) => {
    positional.push(statement.parameters[Number(number) - 1] ?? null)
    return '?'
  })
  return db.$queryRawUnsafe<RawRow[]>(sql, ...positional)
}
