import { on } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Worker } from 'node:worker_threads'
import { Problem } from '@/platform/errors/problem'
import type { Operation } from '@/platform/operations/operation'
import type { Platform } from '@/platform/platform'
import type { Report } from './rows'
import type { Message, Request, Tasks } from './worker'

/** Each has up to two connections, outside the process's budget. */
const COPIERS = 2
const SPARE_MS = 10_000
const CANCEL_MS = 20_000
const TURN_POLL_MS = 50

/** Runs a task on the copier's thread. Its progress becomes the operation's. */
export type Copier = <Task extends keyof Tasks>(
  task: Task,
  ...args: Parameters<Tasks[Task]>
) => Promise<Awaited<ReturnType<Tasks[Task]>>>

interface Threads {
  lent: number
  /** Kept a little while, for the next tenant of a run. */
  spare: Map<Worker, NodeJS.Timeout>
}

function threadsOf(platform: Platform): Threads {
  return platform.shared<Threads>(
    'copiers',
    () => ({ lent: 0, spare: new Map() }),
    (threads) => Promise.all([...threads.spare.keys()].map((worker) => worker.terminate())),
  )
}

function takeThread({ engines }: Platform, { spare }: Threads): Worker {
  for (const [worker, timer] of spare) {
    clearTimeout(timer)
    spare.delete(worker)
    if (worker.threadId !== -1) return worker
  }
  // An error reaches whoever is waiting for a task. Without a listener, one between tasks would end the process.
  return engines.copyThread().on('error', () => undefined)
}

async function call(worker: Worker, request: Request, onProgress?: Report): Promise<unknown> {
  if (worker.threadId !== -1) {
    const messages = on(worker, 'message', { close: ['exit'] }) as AsyncIterable<[Message]>
    worker.postMessage(request)
    for await (const [message] of messages) {
      if ('result' in message) return message.result
      if ('failure' in message) {
        const { kind, message: text, cause } = message.failure
        throw kind ? new Problem(kind, text, { cause }) : new Error(text)
      }
      onProgress?.(...message.progress)
    }
  }
  throw new Error('The copying thread stopped.')
}

function copierOn(worker: Worker, operation: Operation): Copier {
  const { signal } = operation
  return async (task, ...args): Promise<never> => {
    signal.throwIfAborted()
    let patience: NodeJS.Timeout | undefined
    // Asked first: ending a thread in the middle of a SQLite call is not safe for the process.
    const cancel = (): void => {
      worker.postMessage('cancel' satisfies Request)
      patience = setTimeout(() => void worker.terminate(), CANCEL_MS)
    }
    signal.addEventListener('abort', cancel)
    try {
      return (await call(worker, { task, args }, (done, total) => operation.advance(done, total))) as never
    } catch (error) {
      throw signal.aborted ? signal.reason : error
    } finally {
      signal.removeEventListener('abort', cancel)
      clearTimeout(patience)
    }
  }
}

/** Lends a thread for work that touches every row, which would otherwise hold up other tenants' requests. */
export async function withCopier<T>(operation: Operation, work: (copier: Copier) => Promise<T>): Promise<T> {
  const threads = threadsOf(operation.platform)
  while (threads.lent >= COPIERS) {
    operation.step('Waiting for other operations')
    await sleep(TURN_POLL_MS)
  }
  const worker = takeThread(operation.platform, threads)
  threads.lent++
  worker.ref()
  try {
    return await work(copierOn(worker, operation))
  } finally {
    await call(worker, { task: 'disconnect', args: [] }).catch(() => worker.terminate())
    worker.unref()
    const retire = (): void => void (threads.spare.delete(worker) && worker.terminate())
    threads.spare.set(worker, setTimeout(retire, SPARE_MS).unref())
    threads.lent--
  }
}
