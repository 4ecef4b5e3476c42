import type { SqlQuery } from '@prisma/driver-adapter-utils'
import type { Driver } from './driver'

export interface SlowQueries {
  thresholdMs: number
  /** Gets the statement's text, never its values. */
  report(sql: string, ms: number): void
}

/** Reports slow statements. A read's time includes its wait for a thread or connection, as its caller felt it. */
export function timedDriver(driver: Driver, slow: SlowQueries): Driver {
  function timed<T>(statement: (query: SqlQuery) => Promise<T>): (query: SqlQuery) => Promise<T> {
    return async (query) => {
      const startedAt = performance.now()
      try {
        return await statement(query)
      } finally {
        const ms = performance.now() - startedAt
        if (ms >= slow.thresholdMs) slow.report(query.sql, ms)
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
