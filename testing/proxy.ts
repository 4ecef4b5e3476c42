import { once } from 'node:events'
import { Agent, createServer, request, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { buffer } from 'node:stream/consumers'
import { pipeline } from 'node:stream/promises'
import { HttpClient } from './http-client'

const HEALTH_MS = 500

export interface Proxy {
  port: number
  close(): Promise<void>
}

/**
 * A reverse proxy on loopback that takes these ports in turn, over connections that it keeps. Like Caddy it passes
 * over a node that fails its health check or refuses to connect, and never sends a request twice. `x-upstream` in a
 * reply is the port that served.
 */
export async function startProxy(ports: readonly number[]): Promise<Proxy> {
  const agent = new Agent({ keepAlive: true })
  const failing = new Set<number>()
  let turn = 0

  async function checkHealth(port: number): Promise<void> {
    const reply = await new HttpClient(port, '127.0.0.1').send('/api/health').catch(() => undefined)
    if (reply?.status === 200) failing.delete(port)
    else failing.add(port)
  }
  const checks = setInterval(() => ports.forEach((port) => void checkHealth(port)), HEALTH_MS)

  function send(incoming: IncomingMessage, body: Buffer, port: number): Promise<IncomingMessage> {
    const headers = {
      ...incoming.headers,
      connection: 'keep-alive',
      host: `127.0.0.1:${port}`,
      'x-forwarded-host': incoming.headers.host,
      'x-forwarded-for': incoming.socket.remoteAddress,
    }
    const { url: path, method } = incoming
    return new Promise((resolve, reject) => {
      request({ host: '127.0.0.1', port, path, method, headers, agent }, resolve)
        .on('error', reject)
        .end(body)
    })
  }

  async function pass(incoming: IncomingMessage, outgoing: ServerResponse): Promise<void> {
    const body = await buffer(incoming)
    const first = turn++ % ports.length
    const inTurn = [...ports.slice(first), ...ports.slice(0, first)]
    for (const port of inTurn.sort((a, b) => Number(failing.has(a)) - Number(failing.has(b)))) {
      const reply = await send(incoming, body, port).catch((error: NodeJS.ErrnoException) => {
        if (error.syscall !== 'connect') throw error
      })
      if (!reply) continue
      const headers = { ...reply.headers, connection: 'keep-alive', 'x-upstream': port }
      return pipeline(reply, outgoing.writeHead(reply.statusCode ?? 502, headers))
    }
    throw new Error('No node is listening.')
  }

  const server = createServer({ keepAliveTimeout: 0 }, (incoming, outgoing) => {
    pass(incoming, outgoing).catch((error: Error) =>
      outgoing.headersSent ? outgoing.destroy() : outgoing.writeHead(502).end(error.message),
    )
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return {
    port: (server.address() as AddressInfo).port,
    async close() {
      clearInterval(checks)
      const closed = once(server.close(), 'close')
      server.closeAllConnections()
      agent.destroy()
      await closed
    },
  }
}
