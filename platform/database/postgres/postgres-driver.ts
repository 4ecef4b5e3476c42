import { PrismaPg } from '@prisma/adapter-pg'
import type { SqlDriverAdapter } from '@prisma/driver-adapter-utils'
import pg from 'pg'
import { busy, END_IF_IDLE, WAIT_LIMIT_MS, type Driver } from '../driver'
import type { Borrower, ConnectionBudget, Loan } from './connection-budget'
import { rethrowClassified } from './connection-errors'

const LOCK_TIMEOUT = '55P03'
const adapters = new WeakMap<pg.Client, Promise<SqlDriverAdapter>>()

/** Prisma's own adapter over one connection, for its conversion of arguments, rows and errors. It wants a pool. */
function adapterFor(client: pg.Client): Promise<SqlDriverAdapter> {
  let adapter = adapters.get(client)
  if (!adapter) {
    const query = (config: pg.QueryConfig): Promise<unknown> =>
      client.query(config).catch((error: unknown) => {
        if ((error as { code?: string }).code === LOCK_TIMEOUT)
          throw busy('Another write held the lock too long.')
        return rethrowClassified(error)
      })
    adapter = new PrismaPg(Object.assign(new pg.Pool(), { query })).connect()
    adapters.set(client, adapter)
  }
  return adapter
}

export function postgresDriver(budget: ConnectionBudget, borrower: Borrower): Driver {
  let closed = false

  async function borrow(): Promise<Loan> {
    if (closed) throw new Error('This database client is closed.')
    return budget.acquire(borrower)
  }

  return {
    engine: 'postgres',

    async read(query) {
      const loan = await borrow()
      try {
        return await (await adapterFor(loan.client)).queryRaw(query)
      } catch (error) {
        loan.release(true)
        throw error
      } finally {
        loan.release()
      }
    },

    async begin() {
      const loan = await borrow()
      const command = (sql: string): Promise<pg.QueryResult> =>
        loan.client.query(sql).catch((error: unknown) => {
          loan.release(true)
          return rethrowClassified(error)
        })
      await command(
        `BEGIN ISOLATION LEVEL READ COMMITTED; SET LOCAL lock_timeout = ${WAIT_LIMIT_MS}; ${END_IF_IDLE}`,
      )
      const adapter = await adapterFor(loan.client)
      return {
        query: (query) => adapter.queryRaw(query),
        execute: (query) => adapter.executeRaw(query),
        async end(how) {
          const result = await command(how)
          loan.release()
          if (result.command !== how) throw new Error('PostgreSQL rolled the transaction back.')
        },
      }
    },

    close() {
      closed = true
      return budget.closeIdle(borrower)
    },
  }
}
