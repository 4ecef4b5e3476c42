import { once } from 'node:events'
import type { Server, ServerResponse } from 'node:http'
import { Server as NetServer } from 'node:net'

const DRAIN_MS = 30_000
/** A proxy may be sending on a connection that looks idle here, and cannot repeat a write that is cut off. */
const IDLE_GRACE_MS = 1000

/**
 * Returns the function that stops `server` without failing a request: new connections are refused, and each open one
 * ends with an answer that says so.
 */
export function drainer(server: Server): () => Promise<void> {
  const underWay = new Set<ServerResponse>()
  let draining = false
  const makeLast = (response: ServerResponse): void => {
    if (!response.headersSent) response.setHeader('Connection', 'close')
  }
  server.prependListener('request', (_request, response) => {
    if (draining) return makeLast(response)
    underWay.add(response)
    response.once('close', () => underWay.delete(response))
  })

  return async () => {
    draining = true
    underWay.forEach(makeLast)
    // The HTTP server's own `close` would cut the idle connections at once.
    const closed = once(NetServer.prototype.close.call(server), 'close')
    const sweep = setInterval(() => server.closeIdleConnections(), IDLE_GRACE_MS)
    const deadline = setTimeout(() => server.closeAllConnections(), DRAIN_MS)
    await closed
    clearInterval(sweep)
    clearTimeout(deadline)
  }
}
