import { once } from 'node:events'
import { createServer } from 'node:http'
import { afterEach, expect, test, vi } from 'vitest'
import { HttpClient } from '@/testing/http-client'
import { drainer } from './drain'

/** A server with one connection that has been used and is now idle. */
async function served() {
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval', 'setTimeout', 'clearTimeout'] })
  const server = createServer()
  const drain = drainer(server, (request, response) => request.url === '/never' || response.end())
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const client = new HttpClient(server.address().port, 'localhost')
  await client.send('/')
  return { server, drain, client }
}

afterEach(() => vi.useRealTimers())

test('a request on a connection that was idle as draining began is answered, as its last', async () => {
  const { drain, client } = await served()
  const drained = drain()
  expect(await client.send('/')).toMatchObject({ status: 200, headers: { connection: 'close' } })
  await drained
  await expect(client.send('/')).rejects.toMatchObject({ code: 'ECONNREFUSED' })
})

test('while notice is given, the health check fails and new connections are still served', async () => {
  const { server, drain, client } = await served()
  void drain(300_000)
  expect(await client.send('/api/health')).toMatchObject({ status: 503, headers: { connection: 'close' } })
  expect((await client.send('/')).status).toBe(200)
  server.close()
})

test('a request that never ends is cut off after 30 seconds', async () => {
  const { server, drain, client } = await served()
  const reply = client.send('/never').catch(({ code }) => code)
  await once(server, 'request')
  const drained = drain()
  vi.advanceTimersByTime(30_000)
  await drained
  expect(await reply).toBe('ECONNRESET')
})
