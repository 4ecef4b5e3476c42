import { SqliteThread } from './thread'

/** One database may occupy this many threads with reads, so that a scanning tenant leaves others free. */
const THREADS_A_CLIENT = 2
/** A connection on one more thread costs ten quick queries, so work waits this long for a thread that has one. */
const PATIENCE_MS = 25

/** A client's dealings with the pool. */
export class Affinity {
  /** Threads on which the client has connections. Going back to them saves opening more. */
  readonly visited = new Set<SqliteThread>()
  running = 0
}

interface Waiter {
  affinity: Affinity
  patient: boolean
  start(thread: SqliteThread): void
}

/**
 * The threads that run SQLite for a process. Work goes only to a thread that is free, never into a queue behind a
 * slow query. Sessions, whose statements can run for minutes, have threads of their own.
 */
export class SqliteThreads {
  #shared: SqliteThread[] = []
  readonly #occupied = new Map<SqliteThread, number>()
  readonly #waiters = new Set<Waiter>()
  #spare: SqliteThread[] = []
  readonly #lent = new Set<SqliteThread>()
  #lastId = 0

  constructor(
    private readonly script: string,
    private readonly size: number,
  ) {}

  nextId(): number {
    return ++this.#lastId
  }

  /** Starts the shared threads now, so that no request waits for one to load. */
  warm(): void {
    while (this.#shared.length < this.size) this.#shared.push(new SqliteThread(this.script))
  }

  /** Waits for a free thread and keeps it until `release`. */
  acquire(affinity: Affinity): Promise<SqliteThread> {
    return new Promise((start) => {
      const waiter: Waiter = { affinity, patient: true, start }
      this.#waiters.add(waiter)
      this.#dispatch()
      if (!this.#waiters.has(waiter)) return
      setTimeout(() => {
        waiter.patient = false
        if (this.#waiters.has(waiter)) this.#dispatch()
      }, PATIENCE_MS)
    })
  }

  release(thread: SqliteThread, affinity: Affinity): void {
    affinity.running--
    this.#vacate(thread)
  }

  /** Runs a statement of an open transaction, which cannot change threads, and steers other work away meanwhile. */
  async occupy<T>(thread: SqliteThread, work: () => Promise<T>): Promise<T> {
    this.#enter(thread)
    try {
      return await work()
    } finally {
      this.#vacate(thread)
    }
  }

  /** A thread for one session alone. Give it back with `takeBack`. */
  lend(): SqliteThread {
    this.#spare = this.#spare.filter((thread) => thread.alive)
    const thread = this.#spare.pop() ?? new SqliteThread(this.script)
    this.#lent.add(thread)
    return thread
  }

  async takeBack(thread: SqliteThread): Promise<void> {
    this.#lent.delete(thread)
    if (this.#spare.length < this.size) this.#spare.push(thread)
    else await thread.stop()
  }

  async close(): Promise<void> {
    const threads = [...this.#shared.splice(0), ...this.#spare.splice(0), ...this.#lent]
    await Promise.all(threads.map((thread) => thread.stop()))
  }

  #enter(thread: SqliteThread): void {
    this.#occupied.set(thread, (this.#occupied.get(thread) ?? 0) + 1)
  }

  #vacate(thread: SqliteThread): void {
    const others = (this.#occupied.get(thread) ?? 1) - 1
    if (others > 0) this.#occupied.set(thread, others)
    else this.#occupied.delete(thread)
    this.#dispatch()
  }

  #dispatch(): void {
    for (const waiter of this.#waiters) {
      if (this.#occupied.size >= this.size) return
      if (waiter.affinity.running >= THREADS_A_CLIENT) continue
      const thread = this.#freeFor(waiter)
      if (!thread) continue
      this.#waiters.delete(waiter)
      this.#enter(thread)
      waiter.affinity.running++
      waiter.affinity.visited.add(thread)
      waiter.start(thread)
    }
  }

  #freeFor({ affinity, patient }: Waiter): SqliteThread | undefined {
    const usable = (thread: SqliteThread): boolean => thread.alive && !this.#occupied.has(thread)
    for (const thread of affinity.visited) if (usable(thread)) return thread
    // Where the client's own work holds all its threads, there is no other tenant's to wait for.
    if (patient && affinity.visited.size > affinity.running) return undefined
    const other = this.#shared.find(usable)
    if (other) {
      // To the back, so that clients are dealt evenly over the threads.
      this.#shared = [...this.#shared.filter((thread) => thread !== other), other]
      return other
    }
    this.#shared = this.#shared.filter((thread) => thread.alive)
    if (this.#shared.length >= this.size) return undefined
    const added = new SqliteThread(this.script)
    this.#shared.push(added)
    return added
  }
}
