/** The entry point of a SQLite thread. It is bundled on its own, to `generated/sqlite-worker.js`. */
import { parentPort } from 'node:worker_threads'
import { isDriverAdapterError } from '@prisma/driver-adapter-utils'
import type { Failure, Operations, Reply, Request } from './messages'
import { clientOperations } from './worker-clients'
import { sessionOperations } from './worker-sessions'

const operations: Operations = { ...clientOperations, ...sessionOperations }

function toFailure(error: unknown): Failure {
  if (isDriverAdapterError(error)) {
    const { originalCode: code, originalMessage } = error.cause
    return { message: originalMessage ?? error.message, code, adapterCause: error.cause }
  }
  const { message, code } = error as Error & { code?: string }
  return { message, code }
}

async function answer({ id, operation, args }: Request): Promise<Reply> {
  try {
    return { id, result: await (operations[operation] as (...args: unknown[]) => unknown)(...args) }
  } catch (error) {
    return { id, failure: toFailure(error) }
  }
}

parentPort?.on('message', (request: Request) => {
  void answer(request).then((reply) => parentPort?.postMessage(reply))
})
