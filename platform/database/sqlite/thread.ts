import { setTimeout as sleep } from 'node:timers/promises'
import { Worker } from 'node:worker_threads'
import { DriverAdapterError } from '@prisma/driver-adapter-utils'
import { busy, unreachable, WAIT_LIMIT_MS } from '../driver'
import type { Failure, Operations, Reply, Request } from './messages'

const BROKEN = /^SQLITE_(CANTOPEN|CORRUPT|NOTADB|IOERR|FULL|READONLY|PERM)/
const LOCKED = Symbol('locked')

function toError({ message, code = '', adapterCause }: Failure): Error {
  if (BROKEN.test(code) || message.includes('directory does not exist')) return unreachable(message)
  const error = adapterCause
    ? new DriverAdapterError(adapterCause as DriverAdapterError['cause'])
    : Object.assign(new Error(message), { code })
  return Object.assign(error, { [LOCKED]: code.startsWith('SQLITE_BUSY') })
}

/** Tries again while another connection holds SQLite's lock, waiting here so that no thread is blocked. */
export async function whenUnlocked<T>(attempt: () => Promise<T>): Promise<T> {
  const deadline = Date.now() + WAIT_LIMIT_MS
  for (let pause = 1; ; pause = Math.min(pause * 2, 8)) {
    try {
      return await attempt()
    } catch (error) {
      if (!(error as Record<symbol, unknown>)[LOCKED]) throw error
      if (Date.now() > deadline) throw busy('Another connection held the SQLite file too long.')
      await sleep(pause)
    }
  }
}

/** A worker thread that runs SQLite, called like an object. */
export class SqliteThread {
  readonly #worker: Worker
  readonly #pending = new Map<number, { resolve(result: unknown): void; reject(error: Error): void }>()
  #nextId = 0
  #exit: Error | undefined

  constructor(script: string) {
    this.#worker = new Worker(script, { execArgv: [], resourceLimits: { maxYoungGenerationSizeMb: 8 } })
    this.#worker.on('message', (reply: Reply) => this.#settle(reply))
    this.#worker.on('error', (error) => this.#fail(error))
    this.#worker.on('exit', () => this.#fail('A SQLite thread stopped.'))
    this.#worker.unref()
  }

  get alive(): boolean {
    return !this.#exit
  }

  call<Name extends keyof Operations>(
    operation: Name,
    ...args: Parameters<Operations[Name]>
  ): Promise<Awaited<ReturnType<Operations[Name]>>> {
    return new Promise((resolve, reject) => {
      if (this.#exit) return reject(this.#exit)
      const id = this.#nextId++
      this.#worker.postMessage({ id, operation, args } satisfies Request)
      if (this.#pending.size === 0) this.#worker.ref()
      this.#pending.set(id, { resolve: resolve as (result: unknown) => void, reject })
    })
  }

  async stop(): Promise<void> {
    await this.#worker.terminate()
  }

  #settle(reply: Reply): void {
    const pending = this.#pending.get(reply.id)
    this.#pending.delete(reply.id)
    if (this.#pending.size === 0) this.#worker.unref()
    if ('failure' in reply) pending?.reject(toError(reply.failure))
    else pending?.resolve(reply.result)
  }

  #fail(cause: unknown): void {
    this.#exit ??= unreachable(cause)
    for (const { reject } of this.#pending.values()) reject(this.#exit)
    this.#pending.clear()
  }
}
