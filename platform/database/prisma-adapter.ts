import type {
  SqlDriverAdapter,
  SqlDriverAdapterFactory,
  SqlQuery,
  Transaction,
} from '@prisma/driver-adapter-utils'
import { Mutex } from '@/platform/concurrency/mutex'
import { busy, plainSql, WAIT_LIMIT_MS, type Driver, type DriverTransaction } from './driver'

const ADAPTER_NAME = 'freehold'
const ONLY_READS = /^\s*\(*\s*(SELECT|EXPLAIN|WITH(?![^]*\b(INSERT|UPDATE|DELETE)\b))\b/i

/** Prisma's own wait is set past the adapter's limits, whose refusals name their cause. */
export const TRANSACTION_OPTIONS = { maxWait: 4 * WAIT_LIMIT_MS, timeout: 2 * WAIT_LIMIT_MS }

/** Runs first in every write transaction, and refuses it by throwing. */
export type WriteGuard = (transaction: DriverTransaction) => Promise<void>

/**
 * Puts a driver under Prisma. Every write, even a lone statement, gets a transaction and a connection to itself, so
 * it can neither join another request's transaction nor pass by the guard. Once disposed it stays closed.
 */
export function prismaAdapter(driver: Driver, guard?: WriteGuard): SqlDriverAdapterFactory {
  // Writers queue here and not in the database, where each would hold a connection while it waited.
  const writers = new Mutex()
  const info = { provider: driver.engine, adapterName: ADAPTER_NAME } as const

  async function startTransaction(): Promise<Transaction> {
    const release = await writers.acquire(WAIT_LIMIT_MS, () =>
      busy('Another write held the database too long.'),
    )
    let begun: DriverTransaction | undefined
    try {
      begun = await driver.begin()
      await guard?.(begun)
      return { ...info, ...allOrNothing(begun, release) }
    } catch (error) {
      await begun?.end('ROLLBACK').catch(() => undefined)
      release()
      throw error
    }
  }

  async function alone<T>(statement: (transaction: Transaction) => Promise<T>): Promise<T> {
    const transaction = await startTransaction()
    try {
      const result = await statement(transaction)
      await transaction.commit()
      return result
    } catch (error) {
      await transaction.rollback()
      throw error
    }
  }

  const adapter: SqlDriverAdapter = {
    ...info,
    startTransaction,
    queryRaw: (query) =>
      ONLY_READS.test(query.sql) ? driver.read(query) : alone((tx) => tx.queryRaw(query)),
    executeRaw: (query) => alone((tx) => tx.executeRaw(query)),
    executeScript: () => Promise.reject(new Error('Scripts run on a SqlSession, not on a Prisma client.')),
    getConnectionInfo: () => ({ supportsRelationJoins: false, maxBindValues: 32_000 }),
    dispose: () => driver.close(),
  }
  return { ...info, connect: () => Promise.resolve(adapter) }
}

/**
 * After a failed statement PostgreSQL answers COMMIT with a quiet rollback, and SQLite may have left the transaction
 * already. Code that swallowed the error would then acknowledge a lost write, so a failure dooms the transaction.
 */
function allOrNothing(
  transaction: DriverTransaction,
  release: () => void,
): Omit<Transaction, 'provider' | 'adapterName'> {
  let failure: { cause: unknown } | undefined
  let ended = false

  async function watched<T>(statement: () => Promise<T>): Promise<T> {
    if (ended) throw new Error('This transaction has ended.')
    if (failure) throw new Error('An earlier statement of this transaction failed.', failure)
    try {
      return await statement()
    } catch (cause) {
      failure ??= { cause }
      throw cause
    }
  }

  async function end(how: 'COMMIT' | 'ROLLBACK'): Promise<void> {
    if (ended) return
    ended = true
    try {
      await transaction.end(how)
    } finally {
      release()
    }
  }

  const execute = (query: SqlQuery): Promise<number> => watched(() => transaction.execute(query))
  const rollback = (): Promise<void> => end('ROLLBACK').catch(() => undefined)
  return {
    options: { usePhantomQuery: true },
    queryRaw: (query) => watched(() => transaction.query(query)),
    executeRaw: execute,
    rollback,
    async commit() {
      if (!failure) return end('COMMIT')
      await rollback()
      throw new Error('Nothing was saved, because a statement of the transaction failed.', failure)
    },
    createSavepoint: async (name) => void (await execute(plainSql(`SAVEPOINT ${name}`))),
    releaseSavepoint: async (name) => void (await execute(plainSql(`RELEASE SAVEPOINT ${name}`))),
    async rollbackToSavepoint(name) {
      await transaction.execute(plainSql(`ROLLBACK TO SAVEPOINT ${name}`))
      failure = undefined
    },
  }
}
