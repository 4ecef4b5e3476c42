import { join } from 'node:path'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { generatedDir } from '@/bin/project.js'
import { Affinity, SqliteThreads } from './threads'

let threads
beforeEach(() => {
  vi.useFakeTimers({ toFake: ['setTimeout'] })
  threads = new SqliteThreads(join(generatedDir, 'sqlite-worker.js'), 2)
  threads.warm()
})
afterEach(() => {
  vi.useRealTimers()
  return threads.close()
})

async function visit(affinity) {
  const thread = await threads.acquire(affinity)
  threads.release(thread, affinity)
  return thread
}

/** A client whose only connection is on a thread that another client is using. */
async function crowdedOut() {
  const [client, neighbour] = [new Affinity(), new Affinity()]
  const home = await visit(client)
  neighbour.visited.add(home)
  await threads.acquire(neighbour)
  return { client, home, leave: () => threads.release(home, neighbour) }
}

test('clients are dealt over the threads, and each goes back to its own', async () => {
  const [first, second] = [new Affinity(), new Affinity()]
  const homes = [await visit(first), await visit(second)]
  expect(homes[0]).not.toBe(homes[1])
  expect(await visit(second)).toBe(homes[1])
  expect(await visit(first)).toBe(homes[0])
})

test("a client waits out a neighbour's quick query and opens no other connection", async () => {
  const { client, home, leave } = await crowdedOut()
  const waiting = threads.acquire(client)
  leave()
  expect(await waiting).toBe(home)
})

test("a client goes round a neighbour's slow query, and at once from then on", async () => {
  const { client, home } = await crowdedOut()
  const waiting = visit(client)
  vi.runAllTimers()
  const other = await waiting
  expect(other).not.toBe(home)
  expect(await visit(client)).toBe(other)
})

test('a client does not wait for its own query', async () => {
  const client = new Affinity()
  expect(await threads.acquire(client)).not.toBe(await threads.acquire(client))
})
