import type { ArgType } from '@prisma/driver-adapter-utils'
import type { Driver } from './driver'

/** Any Prisma client or transaction, of the catalog or of a tenant. */
export interface RawClient {
  $queryRawUnsafe<T = unknown>(sql: string, ...parameters: unknown[]): PromiseLike<T>
}

const AS_GIVEN: ArgType = { scalarType: 'unknown', arity: 'scalar' }

/**
 * Runs a `SELECT` on a Prisma client's connection, past its interpreter, which has nothing to add to finished SQL.
 * Instants, JSON and integers past 2^53 come back as text.
 */
export function directReads(driver: Driver): RawClient {
  return {
    async $queryRawUnsafe<T>(sql: string, ...args: unknown[]) {
      const { columnNames, rows } = await driver.read({ sql, args, argTypes: args.map(() => AS_GIVEN) })
      return rows.map((values) => {
        const row: Record<string, unknown> = {}
        columnNames.forEach((name, index) => (row[name] = values[index]))
        return row
      }) as T
    },
  }
}
