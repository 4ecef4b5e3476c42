import { busy, WAIT_LIMIT_MS } from './driver'

export interface Closable {
  close(): Promise<void>
}

interface Entry<Client> {
  client: Promise<Client>
  leases: number
}

/**
 * At most `size` open clients. The least recently used makes room for a new one, but never while it is leased; when
 * all are leased, the newcomer waits.
 */
export class ClientPool<Client extends Closable> {
  /** In order of last use. */
  readonly #entries = new Map<string, Entry<Client>>()
  readonly #waiters = new Set<() => void>()
  readonly #closing = new Set<Promise<void>>()
  #evictions = 0

  constructor(readonly size: number) {}

  get usage(): { open: number; waiting: number; evictions: number } {
    return { open: this.#entries.size, waiting: this.#waiters.size, evictions: this.#evictions }
  }

  async lease<T>(key: string, open: () => Promise<Client>, work: (client: Client) => Promise<T>): Promise<T> {
    const deadline = Date.now() + WAIT_LIMIT_MS
    let entry: Entry<Client> | undefined
    while (!(entry = this.#take(key, open))) await this.#vacancy(deadline)
    try {
      const client = await entry.client.catch((error: unknown) => {
        if (this.#entries.get(key) === entry) this.#entries.delete(key)
        throw error
      })
      return await work(client)
    } finally {
      this.#giveBack(key, entry)
    }
  }

  /** Closes a client as soon as its leases end. The next lease opens a new one. */
  async retire(key: string): Promise<void> {
    const entry = this.#entries.get(key)
    if (!entry) return
    this.#entries.delete(key)
    if (entry.leases === 0) await this.#close(entry)
    this.#wake()
  }

  async close(): Promise<void> {
    await Promise.all([...this.#entries.keys()].map((key) => this.retire(key)))
    await Promise.all(this.#closing)
  }

  #take(key: string, open: () => Promise<Client>): Entry<Client> | undefined {
    let entry = this.#entries.get(key)
    if (!entry) {
      if (this.#entries.size >= this.size && !this.#evict()) return undefined
      entry = { client: open(), leases: 0 }
    }
    this.#entries.delete(key)
    this.#entries.set(key, entry)
    entry.leases++
    return entry
  }

  #evict(): boolean {
    for (const [key, entry] of this.#entries) {
      if (entry.leases > 0) continue
      this.#entries.delete(key)
      this.#evictions++
      void this.#close(entry)
      return true
    }
    return false
  }

  #giveBack(key: string, entry: Entry<Client>): void {
    if (--entry.leases > 0) return
    if (this.#entries.get(key) !== entry) void this.#close(entry)
    this.#wake()
  }

  #close(entry: Entry<Client>): Promise<void> {
    const closing: Promise<void> = entry.client
      .then((client) => client.close())
      .catch(() => undefined)
      .then(() => void this.#closing.delete(closing))
    this.#closing.add(closing)
    return closing
  }

  /** Wakes every waiter, oldest first: several may want the one client that is about to open. */
  #wake(): void {
    for (const wake of this.#waiters) wake()
    this.#waiters.clear()
  }

  #vacancy(deadline: number): Promise<void> {
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => {
        this.#waiters.delete(wake)
        reject(busy(`All ${this.size} clients were in use. Raise FREEHOLD_MAX_OPEN_TENANTS.`))
      }, deadline - Date.now())
      const wake = (): void => {
        clearTimeout(timer)
        resolve()
      }
      this.#waiters.add(wake)
    })
  }
}
