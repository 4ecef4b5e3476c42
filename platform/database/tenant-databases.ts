import { AsyncLocalStorage } from 'node:async_hooks'
import { setTimeout as sleep } from 'node:timers/promises'
import { isProblem } from '@/platform/errors/problem'
import { noteOutage } from '@/platform/observability/exchange'
import { ClientPool } from './client-pool'
import { unreachable, WAIT_LIMIT_MS } from './driver'
import type { Engines } from './engines'
import { withSession, type Engine, type SqlSession } from './sql-session'
import { openTenantClient, warmEngine, type TenantClient, type TenantDatabase } from './tenant-client'
import type { TenantSchema } from './tenant-schema'
import { checkReadable, checkWritable, isWritesStopped, readState } from './tenant-state'
import type { DatabaseInfo, TenantDb, UnitOfWork, Work } from './unit-of-work'

const SWITCH_POLL_MS = 25

interface OpenTransaction {
  tenantId: string
  db: TenantDb
  info: DatabaseInfo
  ended: boolean
}

export interface TenantDatabasesOptions {
  engines: Engines
  schemas: Record<Engine, TenantSchema>
  maxOpen: number
  /** Where the catalog says a tenant's data is now. Asked for each piece of work, so that work follows a move. */
  locate(tenantId: string): Promise<TenantDatabase>
}

/** Hands out units of work over the pool of tenants' clients. */
export class TenantDatabases {
  readonly pool: ClientPool<TenantClient>
  readonly #transaction = new AsyncLocalStorage<OpenTransaction>()
  #warming: Promise<unknown> | undefined

  constructor(private readonly options: TenantDatabasesOptions) {
    this.pool = new ClientPool(options.maxOpen)
  }

  unitOfWork(tenantId: string): UnitOfWork {
    return {
      run: (work) => this.#joined(tenantId, work) ?? this.#run(tenantId, work),
      read: (work) =>
        this.#joined(tenantId, work) ?? this.#lease(tenantId, ({ prisma, info }) => work(prisma, info)),
      bulk: (work) => this.#bulk(tenantId, work),
      snapshot: (work) => this.#onSession(tenantId, 'snapshot', work),
    }
  }

  /** Readies this process for a tenant that is about to change engines, so that its waiting writes need not wait for that too. */
  warm(): Promise<unknown> {
    return (this.#warming ??= Promise.all([warmEngine('sqlite'), warmEngine('postgres')]))
  }

  #joined<T>(tenantId: string, work: Work<T>): Promise<T> | undefined {
    const open = this.#transaction.getStore()
    return open && !open.ended && open.tenantId === tenantId ? work(open.db, open.info) : undefined
  }

  #run<T>(tenantId: string, work: Work<T>): Promise<T> {
    return acrossSwitch(() =>
      this.#lease(tenantId, ({ prisma, info }) =>
        prisma.$transaction(async (db) => {
          const open = { tenantId, db, info: { ...info, inTransaction: true, select: db }, ended: false }
          try {
            return await this.#transaction.run(open, async () => work(db, open.info))
          } finally {
            open.ended = true
          }
        }),
      ),
    )
  }

  async #bulk<T>(tenantId: string, work: (session: SqlSession) => Promise<T>): Promise<T> {
    if (this.#transaction.getStore()?.ended === false)
      throw new Error('A bulk write cannot join a transaction.')
    return acrossSwitch(() => this.#onSession(tenantId, 'transaction', work))
  }

  async #lease<T>(tenantId: string, work: (client: TenantClient) => Promise<T>): Promise<T> {
    const { engines, schemas } = this.options
    const database = await this.options.locate(tenantId)
    const open = (): Promise<TenantClient> =>
      openTenantClient(engines, database, schemas[database.location.engine].version)
    try {
      return await this.pool.lease(database.databaseId, open, work)
    } catch (error) {
      // Whatever ailed the database, the next request opens it afresh and so checks it again.
      if (isProblem(error, 'unavailable') && !isWritesStopped(error)) {
        void this.pool.retire(database.databaseId)
        noteOutage(error)
      }
      throw error
    }
  }

  async #onSession<T>(
    tenantId: string,
    mode: 'transaction' | 'snapshot',
    work: (session: SqlSession) => Promise<T>,
  ): Promise<T> {
    const database = await this.options.locate(tenantId)
    const { version } = this.options.schemas[database.location.engine]
    return withSession(this.options.engines.session(database.location), (session) =>
      session[mode](async () => {
        const state = await readState(session, { lock: mode === 'transaction' }).catch((error: unknown) => {
          throw unreachable(error)
        })
        const check = mode === 'transaction' ? checkWritable : checkReadable
        check(state, database, version)
        return work(session)
      }),
    )
  }
}

/** While a tenant is switched to another database, writes wait. The refusal comes before any work has run. */
async function acrossSwitch<T>(attempt: () => Promise<T>): Promise<T> {
  const deadline = Date.now() + WAIT_LIMIT_MS
  for (;;) {
    try {
      return await attempt()
    } catch (error) {
      if (!isWritesStopped(error) || Date.now() > deadline) throw error
      await sleep(SWITCH_POLL_MS)
    }
  }
}
