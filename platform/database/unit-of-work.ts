import type { LRUCache } from 'lru-cache'
import type { Prisma } from '@/generated/tenant-sqlite/client'
import type { RawClient } from './direct-reads'
import type { Engine, SqlSession } from './sql-session'

/** A tenant's Prisma client. Both engines' clients come from the same models, so one type serves. */
export type TenantDb = Prisma.TransactionClient

export interface DatabaseInfo {
  engine: Engine
  inTransaction: boolean
  /** The cheapest way to run a `SELECT` of one's own, in the open transaction if there is one. */
  select: RawClient
  /** Lives and dies with the tenant's open client. */
  memo: LRUCache<string, object>
}

export type Work<T> = (db: TenantDb, info: DatabaseInfo) => Promise<T>

/** The only way to a tenant's data. The client is lent for the length of `work`: do not keep it. */
export interface UnitOfWork {
  /**
   * One write transaction, all or nothing. A tenant's transactions run one at a time, so what is read inside is
   * still true at the commit. A call inside another joins it.
   */
  run<T>(work: Work<T>): Promise<T>
  /** Reads what is committed; inside `run`, reads that transaction. */
  read<T>(work: Work<T>): Promise<T>
  /** A write transaction on a raw session, for loads too large for Prisma. */
  bulk<T>(work: (session: SqlSession) => Promise<T>): Promise<T>
  /** One unchanging view on a raw session, for exports. */
  snapshot<T>(work: (session: SqlSession) => Promise<T>): Promise<T>
}
