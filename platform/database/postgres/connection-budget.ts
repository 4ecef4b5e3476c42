import pg from 'pg'
import { busy, unreachable, WAIT_LIMIT_MS } from '../driver'

const CONNECT_TIMEOUT_MS = 5000
const IDLE_MS = 30_000

export interface Loan {
  client: pg.Client
  /** Gives the connection back. `discard` closes it, for one whose state is not known. */
  release(discard?: boolean): void
}

/** Who is asking. Connections are reused within one borrower only, and one borrower holds at most `limit`. */
export interface Borrower {
  readonly url: string
  readonly limit: number
  held: number
}

interface Idle {
  borrower: Borrower
  timer: NodeJS.Timeout
}

interface Waiter {
  borrower: Borrower
  resolve(loan: Promise<Loan>): void
}

/**
 * All of a process's connections to one PostgreSQL server, whatever their database. When the budget is spent, the
 * connection idle longest is closed to make room; when none is idle, borrowers wait their turn.
 */
export class ConnectionBudget {
  #open = 0
  readonly #idle = new Map<pg.Client, Idle>()
  readonly #waiters = new Set<Waiter>()
  readonly #broken = new WeakSet<pg.Client>()

  constructor(readonly size: number) {}

  get usage(): { open: number; idle: number; waiting: number } {
    return { open: this.#open, idle: this.#idle.size, waiting: this.#waiters.size }
  }

  /** A borrower that may hold up to half the budget, so that one busy tenant cannot starve the rest. */
  borrower(url: string, limit = Math.ceil(this.size / 2)): Borrower {
    return { url, limit, held: 0 }
  }

  acquire(borrower: Borrower): Promise<Loan> {
    return new Promise((resolve, reject) => {
      let timer: NodeJS.Timeout | undefined = undefined
      const waiter: Waiter = {
        borrower,
        resolve(loan) {
          clearTimeout(timer)
          resolve(loan)
        },
      }
      this.#waiters.add(waiter)
      this.#dispatch()
      if (!this.#waiters.has(waiter)) return
      timer = setTimeout(() => {
        this.#waiters.delete(waiter)
        reject(busy(`All ${this.size} connections were in use. Raise FREEHOLD_MAX_CONNECTIONS.`))
      }, WAIT_LIMIT_MS)
    })
  }

  /** Closes a borrower's idle connections, or everyone's. */
  async closeIdle(borrower?: Borrower): Promise<void> {
    const clients = [...this.#idle].filter(([, idle]) => !borrower || idle.borrower === borrower)
    await Promise.all(clients.map(([client]) => this.#discard(client)))
  }

  #dispatch(): void {
    for (const waiter of this.#waiters) {
      const { borrower } = waiter
      if (borrower.held >= borrower.limit) continue
      const connection = this.#connectionFor(borrower)
      if (!connection) return
      this.#waiters.delete(waiter)
      borrower.held++
      waiter.resolve(this.#lend(connection, borrower))
    }
  }

  #connectionFor(borrower: Borrower): Promise<pg.Client> | undefined {
    for (const [client, idle] of this.#idle) {
      if (idle.borrower === borrower) return Promise.resolve(this.#wake(client))
    }
    if (this.#open < this.size) {
      this.#open++
      return this.#connect(borrower.url)
    }
    const [oldest] = this.#idle.keys()
    return oldest && end(this.#wake(oldest)).then(() => this.#connect(borrower.url))
  }

  async #lend(connection: Promise<pg.Client>, borrower: Borrower): Promise<Loan> {
    const client = await connection.catch((error: unknown) => {
      borrower.held--
      this.#open--
      this.#dispatch()
      throw unreachable(error)
    })
    let released = false
    const release = (discard = false): void => {
      if (released) return
      released = true
      borrower.held--
      if (discard || this.#broken.has(client)) void this.#discard(client)
      else
        this.#idle.set(client, {
          borrower,
          timer: setTimeout(() => void this.#discard(client), IDLE_MS).unref(),
        })
      this.#dispatch()
    }
    return { client, release }
  }

  async #connect(url: string): Promise<pg.Client> {
    const client = new pg.Client({
      connectionString: url,
      connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
      keepAlive: true,
      fallback_application_name: 'freehold',
    })
    client.on('error', () => {
      this.#broken.add(client)
      if (this.#idle.has(client)) void this.#discard(client)
    })
    try {
      await client.connect()
      // Prisma writes and reads instants without a zone, and parses them in the ISO style only. Compiling a
      // list's statement, as PostgreSQL does when a branch that it will not run looks costly, takes longer than running it.
      await client.query(`SET TIME ZONE 'UTC'; SET DateStyle = 'ISO, YMD'; SET jit = off`)
      return client
    } catch (error) {
      await end(client)
      throw error
    }
  }

  #wake(client: pg.Client): pg.Client {
    clearTimeout(this.#idle.get(client)?.timer)
    this.#idle.delete(client)
    return client
  }

  async #discard(client: pg.Client): Promise<void> {
    await end(this.#wake(client))
    this.#open--
    this.#dispatch()
  }
}

function end(client: pg.Client): Promise<void> {
  return client.end().catch(() => undefined)
}
