import pg from 'pg'
import { between } from '../session-transactions'
import { quoteName, type SqlSession, type SqlValue } from '../sql-session'
import type { Borrower, ConnectionBudget } from './connection-budget'
import { rethrowClassified } from './connection-errors'

const MAX_PARAMETERS = 30_000
const { INT8, DATE, TIMESTAMP, TIMESTAMPTZ, JSON: JSON_TEXT, JSONB } = pg.types.builtins
const KEPT_AS_TEXT = new Set<number>([DATE, TIMESTAMP, TIMESTAMPTZ, JSON_TEXT, JSONB])

function parseInteger(text: string): number | bigint {
  return Number.isSafeInteger(Number(text)) ? Number(text) : BigInt(text)
}

const types = {
  getTypeParser(oid: number): (text: string) => unknown {
    if (KEPT_AS_TEXT.has(oid)) return String
    return oid === (INT8 as number)
      ? parseInteger
      : (pg.types.getTypeParser(oid) as (text: string) => unknown)
  },
} as pg.CustomTypesConfig

export async function postgresSession(budget: ConnectionBudget, borrower: Borrower): Promise<SqlSession> {
  const loan = await budget.acquire(borrower)
  let cursors = 0
  const send = (text: string, values: readonly SqlValue[] = [], rowMode?: 'array'): Promise<pg.QueryResult> =>
    loan.client
      .query({ text, values: [...values], types, rowMode } as pg.QueryConfig)
      .catch(rethrowClassified)

  async function commit(): Promise<void> {
    if ((await send('COMMIT')).command !== 'COMMIT')
      throw new Error('PostgreSQL rolled the transaction back.')
  }

  const session: SqlSession = {
    engine: 'postgres',
    query: async <Row>(sql: string, parameters?: readonly SqlValue[]) =>
      (await send(sql, parameters)).rows as Row[],
    run: async (sql, parameters) => (await send(sql, parameters)).rowCount ?? 0,
    script: async (sql) => void (await send(sql)),

    async insertRows(table, columns, rows) {
      const size = Math.floor(MAX_PARAMETERS / columns.length)
      const into = `INSERT INTO ${quoteName(table)} (${columns.map(quoteName).join(',')}) VALUES `
      for (let start = 0; start < rows.length; start += size) {
        const values: SqlValue[] = []
        const tuples = rows
          .slice(start, start + size)
          .map((row) => `(${row.map((value) => `$${values.push(value)}`).join(',')})`)
        await send(into + tuples.join(','), values)
      }
    },

    async *stream(sql, parameters, batchSize = 1000) {
      const cursor = `rows_${++cursors}`
      await send(`DECLARE ${cursor} NO SCROLL CURSOR FOR ${sql}`, parameters)
      try {
        for (;;) {
          const rows = (await send(`FETCH ${batchSize} FROM ${cursor}`, [], 'array')).rows as SqlValue[][]
          if (rows.length > 0) yield rows
          if (rows.length < batchSize) return
        }
      } finally {
        await send(`CLOSE ${cursor}`).catch(() => undefined)
      }
    },

    transaction: (work) =>
      between(session, () => session.script('BEGIN ISOLATION LEVEL READ COMMITTED'), work, commit),

    // The view is fixed by the first query, not by BEGIN.
    snapshot: (work) =>
      between(
        session,
        () => session.script('BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY; SELECT 1'),
        work,
      ),

    // A session may have changed settings or taken locks, so its connection is not used again.
    close: () =>
      loan.client
        .end()
        .catch(() => undefined)
        .then(() => loan.release(true)),
  }
  return session
}
