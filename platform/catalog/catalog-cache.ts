import { LRUCache } from 'lru-cache'

const MAX_ENTRIES = 100_000

/** A change's scope that reaches every entry. Any other scope is a realm. */
export const EVERYTHING = '*'

interface Entry {
  value: unknown
  /** Null for a lookup that found nothing, which any change may overturn. */
  scope: string | null
  /** The clock before the load began, so that a change made during the load outdates it. */
  loadedAt: number
}

/** What a process remembers of the catalog. */
export class CatalogCache {
  readonly #entries = new LRUCache<string, Entry>({ max: MAX_ENTRIES })
  readonly #loading = new Map<string, { at: number; value: Promise<unknown> }>()
  readonly #changedAt = new Map<string, number>()
  #clock = 0

  forget(scope: string): void {
    if (scope === EVERYTHING) this.#changedAt.clear()
    this.#changedAt.set(scope, ++this.#clock)
  }

  get<T>(
    key: string,
    load: () => Promise<T | null>,
    scopeOf: (value: T) => string,
  ): Promise<T | null> | T | null {
    const entry = this.#entries.get(key)
    if (entry && this.#isCurrent(entry)) return entry.value as T | null
    const loadedAt = this.#clock
    const underWay = this.#loading.get(key)
    if (underWay?.at === loadedAt) return underWay.value as Promise<T | null>

    const value = load()
      .then((loaded) => {
        this.#entries.set(key, { value: loaded, scope: loaded === null ? null : scopeOf(loaded), loadedAt })
        return loaded
      })
      .finally(() => {
        if (this.#loading.get(key)?.value === value) this.#loading.delete(key)
      })
    this.#loading.set(key, { at: loadedAt, value })
    return value
  }

  #isCurrent({ scope, loadedAt }: Entry): boolean {
    if (scope === null) return loadedAt === this.#clock
    return loadedAt >= (this.#changedAt.get(scope) ?? 0) && loadedAt >= (this.#changedAt.get(EVERYTHING) ?? 0)
  }
}
