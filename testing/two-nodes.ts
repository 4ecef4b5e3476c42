import type { HttpClient } from './http-client'
import type { InstallationOptions } from './installation'
import { startSite } from './playwright'
import { startServer, type ServerProcess } from './processes'
import { startProxy } from './proxy'
import type { Site } from './site'

/** Two server processes over one PostgreSQL catalog, with no demo, behind a proxy. */
export interface TwoNodes {
  site: Site
  nodes: ServerProcess[]
  /** The same caller, through the proxy. */
  proxied(client: HttpClient): HttpClient
  /** The same caller, at each node. */
  direct(client: HttpClient): HttpClient[]
  /** Starts a node that has stopped, on its old port. */
  restart(index: number): Promise<void>
  close(): Promise<void>
}

export async function startTwoNodes(options: InstallationOptions = {}): Promise<TwoNodes> {
  const env = { FREEHOLD_ROOT_DOMAIN: 'freehold.test', ...options.env }
  const site = await startSite({ catalog: 'postgres', ...options, env })
  const start = (port?: number): Promise<ServerProcess> =>
    startServer({ ...site.env, FREEHOLD_LOG_LEVEL: 'warn', PORT: port?.toString() })
  const nodes = [site.server, await start()]
  const proxy = await startProxy(nodes.map(({ port }) => port))
  return {
    site,
    nodes,
    proxied: (client) => client.at(client.host, proxy.port),
    direct: (client) => nodes.map(({ port }) => client.at(client.host, port)),
    async restart(index) {
      nodes[index] = await start(nodes[index]?.port)
    },
    async close() {
      await proxy.close()
      await Promise.all(nodes.map((node) => node.stop()))
      await site.close()
    },
  }
}
