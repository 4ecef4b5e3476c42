import { dirname, join } from 'node:path'
import { Worker } from 'node:worker_threads'
import type { Driver, Location } from './driver'
import { ConnectionBudget, type Borrower } from './postgres/connection-budget'
import { postgresDriver } from './postgres/postgres-driver'
import { postgresSession } from './postgres/postgres-session'
import type { SqlSession } from './sql-session'
import type { Target } from './sqlite/messages'
import { sqliteDriver } from './sqlite/sqlite-driver'
import { sqliteSession } from './sqlite/sqlite-session'
import { SqliteThreads } from './sqlite/threads'
import { timedDriver, type QueryListener } from './timed-driver'

const SQLITE_THREADS = 4
export const MAX_CATALOG_CONNECTIONS = 4

export interface EngineOptions {
  workerScript: string
  maxConnections: number
  catalog: Location
}

function serverAddress(url: string): string {
  const { hostname, port } = new URL(url)
  return `${hostname === 'localhost' ? '127.0.0.1' : hostname}:${port || 5432}`
}

/** The process's threads and connections, and the only place that opens a database on either engine. */
export class Engines {
  readonly threads: SqliteThreads
  /** Told of every statement of a Prisma client. */
  onQuery: QueryListener | undefined
  /** By server address. */
  readonly budgets = new Map<string, ConnectionBudget>()
  /**
   * The catalog's part of its server's budget is set aside: a tenant's transaction may need the catalog to finish,
   * and must not wait for a connection that only its finishing would free.
   */
  readonly #catalogBudget: ConnectionBudget
  readonly #sessionBorrowers = new Map<string, WeakRef<Borrower>>()

  constructor(private readonly options: EngineOptions) {
    this.threads = new SqliteThreads(options.workerScript, SQLITE_THREADS)
    this.#catalogBudget = new ConnectionBudget(
      Math.min(MAX_CATALOG_CONNECTIONS, Math.max(2, Math.floor(options.maxConnections / 4))),
    )
  }

  driver(location: Location, identity?: Target['identity']): Driver {
    const driver =
      location.engine === 'sqlite'
        ? sqliteDriver(this.threads, location.path, identity)
        : this.#postgresDriver(location)
    return timedDriver(driver, (sql, ms) => this.onQuery?.(sql, ms))
  }

  /** `create` makes a missing SQLite file. Only provisioning passes it. */
  session(location: Location, { create = false } = {}): Promise<SqlSession> {
    if (location.engine === 'sqlite') return sqliteSession(this.threads, location.path, create)
    const budget = this.#budget(location)
    // Sessions on one database share a limit, so that one tenant's exports cannot take every connection.
    const borrower = this.#sessionBorrowers.get(location.url)?.deref() ?? budget.borrower(location.url)
    this.#sessionBorrowers.set(location.url, new WeakRef(borrower))
    return postgresSession(budget, borrower)
  }

  /** A thread for platform/copy, with engines of its own. It is started here, where Next.js will not try to bundle it. */
  copyThread(): Worker {
    return new Worker(join(dirname(this.options.workerScript), 'copy-worker.js'), {
      workerData: this.options,
      execArgv: [],
    })
  }

  async close(): Promise<void> {
    const budgets = [this.#catalogBudget, ...this.budgets.values()]
    await Promise.all([this.threads.close(), ...budgets.map((budget) => budget.closeIdle())])
  }

  #postgresDriver(location: { url: string }): Driver {
    const budget = this.#budget(location)
    const limit = budget === this.#catalogBudget ? budget.size : undefined
    return postgresDriver(budget, budget.borrower(location.url, limit))
  }

  #budget({ url }: { url: string }): ConnectionBudget {
    const { catalog, maxConnections } = this.options
    if (catalog.engine === 'postgres' && catalog.url === url) return this.#catalogBudget
    const address = serverAddress(url)
    let budget = this.budgets.get(address)
    if (!budget) {
      const sharesCatalog = catalog.engine === 'postgres' && serverAddress(catalog.url) === address
      budget = new ConnectionBudget(maxConnections - (sharesCatalog ? this.#catalogBudget.size : 0))
      this.budgets.set(address, budget)
    }
    return budget
  }
}
