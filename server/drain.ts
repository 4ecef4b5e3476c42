import { once } from 'node:events'
import type { RequestListener, Server, ServerResponse } from 'node:http'
import { Server as NetServer } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'

const HEALTH = /^\/api\/health(\?|$)/
const DRAIN_MS = 30_000
/** A proxy may be sending on a connection that looks idle here, and cannot repeat a write that is cut off. */
const IDLE_GRACE_MS = 1000

/**
 * Hands the server's requests to `listener`, and returns the function that stops it without failing one. For `noticeMs`
 * it serves on with a failing health check, so that proxies turn away. Then new connections are refused, and each open
 * one ends with an answer that says so.
 */
export function drainer(server: Server, listener: RequestListener): (noticeMs?: number) => Promise<void> {
  const underWay = new Set<ServerResponse>()
  let draining = false
  const makeLast = (response: ServerResponse): void => {
    if (!response.headersSent) response.setHeader('Connection', 'close')
  }
  server.on('request', (request, response) => {
    if (draining) makeLast(response)
    underWay.add(response)
    response.once('close', () => underWay.delete(response))
    if (!draining || !HEALTH.test(request.url ?? '')) return listener(request, response)
    const headers = { 'Content-Type': 'application/json', 'Cache-Control': 'no-store' }
    response.writeHead(503, headers).end(JSON.stringify({ status: 'stopping' }))
  })

  return async (noticeMs = 0) => {
    draining = true
    underWay.forEach(makeLast)
    if (noticeMs > 0) await sleep(noticeMs)
    // The HTTP server's own `close` would cut the idle connections at once.
    const closed = once(NetServer.prototype.close.call(server), 'close')
    const sweep = setInterval(() => server.closeIdleConnections(), IDLE_GRACE_MS)
    const deadline = setTimeout(() => server.closeAllConnections(), DRAIN_MS)
    await closed
    clearInterval(sweep)
    clearTimeout(deadline)
  }
}
