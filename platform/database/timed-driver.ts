import type { SqlQuery } from '@prisma/driver-adapter-utils'
import type { Driver } from './driver'

/** Gets a statement's text, never its values. */
export type QueryListener = (sql: string, ms: number) => void

/** A read's time includes its wait for a thread or connection, as its caller felt it. */
export function timedDriver(driver: Driver, listener: QueryListener): Driver {
  function timed<T>(statement: (query: SqlQuery) => Promise<T>): (query: SqlQuery) => Promise<T> {
    return async (query) => {
      const startedAt = performance.now()
      try {
        return await statement(query)
      } finally {
        listener(query.sql, performance.now() - startedAt)
      }
    }
  }
  return {
    ...driver,
    read: timed(driver.read),
    async begin() {
      const transaction = await driver.begin()
      return { ...transaction, query: timed(transaction.query), execute: timed(transaction.execute) }
    },
  }
}
