import { statSync } from 'node:fs'
import { unreachable, type Driver } from '../driver'
import type { Target } from './messages'
import { whenUnlocked, type SqliteThread } from './thread'
import { Affinity, type SqliteThreads } from './threads'

/** Opens an existing file, and never creates one. */
export function sqliteDriver(threads: SqliteThreads, path: string, identity?: Target['identity']): Driver {
  const inode = statSync(path, { bigint: true, throwIfNoEntry: false })?.ino.toString()
  if (inode === undefined) throw unreachable(`${path} is missing.`)
  const target: Target = { client: threads.nextId(), path, inode, identity }
  const affinity = new Affinity()
  let closed = false

  function onFreeThread<T>(work: (thread: SqliteThread) => Promise<T>): Promise<T> {
    return whenUnlocked(async () => {
      const thread = await threads.acquire(affinity)
      try {
        if (closed) throw new Error('This database client is closed.')
        return await work(thread)
      } finally {
        threads.release(thread, affinity)
      }
    })
  }

  return {
    engine: 'sqlite',
    read: (query) => onFreeThread((thread) => thread.call('read', target, query)),

    begin: () =>
      onFreeThread(async (thread) => {
        const handle = threads.nextId()
        await thread.call('begin', target, handle)
        return {
          query: (query) => threads.occupy(thread, () => thread.call('query', handle, query)),
          execute: (query) => threads.occupy(thread, () => thread.call('execute', handle, query)),
          end: (how) => threads.occupy(thread, () => thread.call('end', handle, how)),
        }
      }),

    async close() {
      closed = true
      // One thread at a time: only the last connection to close folds the log back into the file.
      for (const thread of affinity.visited)
        await thread.call('closeClient', target.client).catch(() => undefined)
    },
  }
}
