import { AsyncLocalStorage } from 'node:async_hooks'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Prisma, PrismaClient } from '@/generated/catalog-sqlite/client'
import { plainSql, unreachable, type Driver, type Location } from '@/platform/database/driver'
import { CatalogCache, EVERYTHING } from './catalog-cache'

export type CatalogDb = Prisma.TransactionClient

/** The cache is used only if the catalog was asked for changes at most this long ago. */
const FRESHNESS_MS = 300
const POLL_MS = 100
/** A process that has missed more changes than are kept forgets everything. */
const CHANGES_KEPT = 1000n

interface OpenChange {
  db: CatalogDb
  scopes: Set<string>
  ended: boolean
}

/**
 * The catalog's client and cache. Each process polls a log of changes, and will not answer from a cache that it has
 * not checked lately, so a change holds everywhere `FRESHNESS_MS` after its commit, even in a process that stalled.
 */
export class Catalog {
  readonly #cache = new CatalogCache()
  readonly #change = new AsyncLocalStorage<OpenChange>()
  #revision: bigint | undefined
  #checkedAt = -Infinity
  #checking: Promise<void> | undefined
  #changedAt = -Infinity
  #timer: NodeJS.Timeout | undefined

  constructor(
    readonly location: Location,
    private readonly client: PrismaClient,
    private readonly driver: Driver,
  ) {}

  /** The client, or inside `change` its transaction. Write through it directly only what is never cached. */
  get db(): CatalogDb {
    return this.#open()?.db ?? this.client
  }

  /**
   * A transaction after which every process forgets what it cached for `scope`: a realm, or `EVERYTHING`. Changes run
   * one at a time across all processes, so a check made inside still holds at the commit. Nested calls join.
   */
  async change<T>(scope: string, work: (db: CatalogDb) => Promise<T>): Promise<T> {
    const outer = this.#open()
    if (outer) {
      outer.scopes.add(scope)
      return work(outer.db)
    }
    const scopes = new Set([scope])
    try {
      return await this.client.$transaction((db) => this.#logged({ db, scopes, ended: false }, work))
    } finally {
      for (const changed of scopes) this.#cache.forget(changed)
      this.#changedAt = performance.now()
    }
  }

  /** Loads once, and again after a change to the scope that `scopeOf` gives. Callers must not alter the value. */
  async cached<T>(
    key: string,
    load: (db: CatalogDb) => Promise<T | null>,
    scopeOf: (value: T) => string,
  ): Promise<T | null> {
    const open = this.#open()
    if (open) return load(open.db)
    const oldest = performance.now() - FRESHNESS_MS
    while (this.#checkedAt < oldest) await this.check()
    return this.#cache.get(key, () => load(this.client), scopeOf)
  }

  /** Asks the catalog for changes now. */
  check(): Promise<void> {
    return (this.#checking ??= this.#readChanges().finally(() => (this.#checking = undefined)))
  }

  /** Checks in the background from now on, so that no request has to. */
  watch(): void {
    this.#timer ??= setInterval(() => void this.check().catch(() => undefined), POLL_MS).unref()
  }

  /** Resolves when no process can still act on what this one's changes replaced. */
  async settled(): Promise<void> {
    const remaining = this.#changedAt + FRESHNESS_MS - performance.now()
    if (remaining > 0) await sleep(remaining + 1)
  }

  async close(): Promise<void> {
    clearInterval(this.#timer)
    await this.#checking?.catch(() => undefined)
    await this.client.$disconnect()
    await this.driver.close()
  }

  #open(): OpenChange | undefined {
    const open = this.#change.getStore()
    return open?.ended ? undefined : open
  }

  async #logged<T>(open: OpenChange, work: (db: CatalogDb) => Promise<T>): Promise<T> {
    const { db, scopes } = open
    const { revision } = await db.catalogRevision.update({
      where: { id: 1 },
      data: { revision: { increment: 1 } },
    })
    try {
      const result = await this.#change.run(open, async () => work(db))
      await db.catalogChange.create({ data: { revision, scope: [...scopes].join(' ') } })
      if (revision % 100n === 0n)
        await db.catalogChange.deleteMany({ where: { revision: { lt: revision - CHANGES_KEPT } } })
      return result
    } finally {
      open.ended = true
    }
  }

  async #readChanges(): Promise<void> {
    const startedAt = performance.now()
    const known = this.#revision
    // The newest row always comes back, so that a catalog restored to an earlier revision is noticed too.
    const newest = '(SELECT max(revision) FROM "CatalogChange")'
    const since = known === undefined ? '' : `revision > ${known} OR `
    const { rows } = await this.driver
      .read(
        plainSql(
          `SELECT revision, scope FROM "CatalogChange" WHERE ${since}revision = ${newest} ORDER BY revision`,
        ),
      )
      .catch((error: unknown) => {
        throw unreachable(error)
      })
    for (const [number, scopes] of rows as [string | number, string][]) {
      const revision = BigInt(number)
      if (revision === this.#revision) continue
      const follows = this.#revision !== undefined && revision === this.#revision + 1n
      for (const scope of follows ? scopes.split(' ') : [EVERYTHING]) this.#cache.forget(scope)
      this.#revision = revision
    }
    this.#checkedAt = startedAt
  }
}
