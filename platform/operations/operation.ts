import type { Operation as OperationRow, Prisma } from '@/generated/catalog-sqlite/client'
import type { CatalogRows } from '@/platform/backup/format/lines'
import type { CatalogDb } from '@/platform/catalog/catalog'
import { Problem } from '@/platform/errors/problem'
import type { Acting, Platform } from '@/platform/platform'
import { disown } from './owner'

const HEARTBEAT_MS = 500

export type OperationKind =
  'create' | 'delete' | 'migrate' | 'backup' | 'download' | 'restore' | 'move' | 'drain' | 'rebuild'

export type OperationState = 'running' | 'finishing' | 'undoing' | 'done' | 'failed'

export interface Progress {
  step: string
  done: number
  /** Null when the step's size is not known. */
  total: number | null
}

export interface Watching {
  onProgress?(progress: Progress): void
  /** Stops the operation, which then undoes itself. */
  signal?: AbortSignal
}

/** What another process needs to finish or undo an operation. */
export interface Notes {
  /** Removed if it is undone. */
  files?: string[]
  /** What a restore replaced, until it is in a backup. */
  replaced?: { databaseId: string; catalog: CatalogRows[] }
}

function takenOver(): Problem {
  return new Problem('conflict', 'This operation stalled, and another process has taken it over.')
}

/** The owner's hold on a recorded operation. Each of its writes to the record proves that it still is the owner. */
export class Operation implements Acting {
  readonly id: string
  readonly kind: OperationKind
  readonly realm: string
  readonly subject: string
  readonly actor: string
  readonly signal: AbortSignal
  readonly #mine: { id: string; owner: string }
  readonly #stop = new AbortController()
  readonly #timer: NodeJS.Timeout
  #progress: Progress
  #beating: Promise<void> | undefined
  #ended = false

  constructor(
    readonly platform: Platform,
    row: Pick<OperationRow, 'id' | 'kind' | 'realm' | 'subject' | 'actor' | 'owner' | 'step'>,
    private readonly watching: Watching = {},
  ) {
    this.id = row.id
    this.kind = row.kind as OperationKind
    this.realm = row.realm
    this.subject = row.subject
    this.actor = row.actor
    this.#mine = { id: row.id, owner: row.owner }
    this.#progress = { step: row.step, done: 0, total: null }
    this.signal = AbortSignal.any([this.#stop.signal, ...(watching.signal ? [watching.signal] : [])])
    this.#timer = setInterval(() => (this.#beating ??= this.#beat()), HEARTBEAT_MS).unref()
  }

  step(step: string, total: number | null = null): void {
    this.signal.throwIfAborted()
    this.finishingStep(step, total)
  }

  /** A step after the commit, when it is too late to stop. */
  finishingStep(step: string, total: number | null = null): void {
    this.#progress = { step, done: 0, total }
    this.watching.onProgress?.(this.#progress)
  }

  advance(done: number, total = this.#progress.total): void {
    this.#progress = { ...this.#progress, done, total }
    this.watching.onProgress?.(this.#progress)
  }

  interrupt(reason: Error): void {
    this.#stop.abort(reason)
  }

  /** Refuses if another process has taken over. */
  async check(): Promise<{ state: OperationState; notes: Notes }> {
    const row = await this.platform.catalog.db.operation.findFirst({
      where: this.#mine,
      select: { state: true, notes: true },
    })
    if (!row) throw takenOver()
    return row as { state: OperationState; notes: Notes }
  }

  /** Inside `catalog.change`, makes the whole transaction depend on still being the owner. */
  fence(): Promise<void> {
    return this.#write({ heartbeatAt: new Date() })
  }

  note(notes: Notes): Promise<void> {
    return this.#write({ notes: notes as Prisma.InputJsonObject })
  }

  /** The point of no return: after this transaction the operation is finished, and no longer undone. */
  commit<T>(work: (db: CatalogDb) => Promise<T>): Promise<T> {
    return this.#commit({ state: 'finishing' }, work)
  }

  /** `commit`, for an operation that has nothing left to do afterwards. */
  async commitAndEnd<T>(work: (db: CatalogDb) => Promise<T>, state: 'done' | 'failed' = 'done'): Promise<T> {
    const result = await this.#commit(this.#ending(state), work)
    this.#ended = true
    return result
  }

  /** Has no effect past the commit. */
  async markUndoing(error: string, cause: string): Promise<void> {
    await this.platform.catalog.db.operation.updateMany({
      where: { ...this.#mine, state: 'running' },
      data: { state: 'undoing', error, cause },
    })
  }

  async end(state: 'done' | 'failed', result?: unknown): Promise<void> {
    if (this.#ended) return
    const json =
      result === undefined ? undefined : (JSON.parse(JSON.stringify(result)) as Prisma.InputJsonValue)
    await this.#write({ ...this.#ending(state), result: json })
    this.#ended = true
  }

  /** From now on the operation, if it has not ended, counts as abandoned. */
  async letGo(): Promise<void> {
    clearInterval(this.#timer)
    await this.#beating
    if (!this.#ended) await this.#write({ heartbeatAt: new Date(0) }).catch(() => undefined)
    disown(this.#mine.owner)
  }

  #ending(state: OperationState): Prisma.OperationUpdateManyMutationInput {
    return { ...this.#progress, state, lock: null, notes: {}, endedAt: new Date() }
  }

  #commit<T>(data: Prisma.OperationUpdateManyMutationInput, work: (db: CatalogDb) => Promise<T>): Promise<T> {
    return this.platform.catalog.change(this.realm, async (db) => {
      await this.#write(data)
      return work(db)
    })
  }

  async #write(data: Prisma.OperationUpdateManyMutationInput): Promise<void> {
    const { count } = await this.platform.catalog.db.operation.updateMany({ where: this.#mine, data })
    if (count === 0) throw takenOver()
  }

  async #beat(): Promise<void> {
    const data = { ...this.#progress, heartbeatAt: new Date() }
    // A catalog that is away for a moment is no reason to stop.
    const written = await this.platform.catalog.db.operation
      .updateMany({ where: this.#mine, data })
      .catch(() => undefined)
    if (written?.count === 0) this.interrupt(takenOver())
    this.#beating = undefined
  }
}
