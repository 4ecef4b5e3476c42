import { once } from 'node:events'
import { createServer, type Server } from 'node:http'
import { setFlagsFromString } from 'node:v8'
import { Problem } from '@/platform/errors/problem'
import { announceNode } from '@/platform/nodes/nodes'
import { servePlatform, type Platform } from '@/platform/platform'
import type { Settings } from '@/platform/settings/settings'
import { drainer } from './drain'
import { requestListener } from './handle-request'
import { logConsoleErrors } from './request-record'

/** Longer than proxies keep an idle connection, so that it is never we who close one under a new request. */
const KEEP_ALIVE_MS = 125_000
/** Time to upload the largest import on a slow line. */
const UPLOAD_MS = 30 * 60_000

export interface RunningServer {
  /** Stops listening and waits for the requests under way. */
  drain(): Promise<void>
}

/** Next.js and next-auth read these from the environment, each on every request. */
function prepareEnvironment({ PORT, FREEHOLD_BIND: bind, FREEHOLD_ROOT_DOMAIN }: Settings): void {
  const own =
    !bind || bind === '0.0.0.0' || bind === '::' ? '127.0.0.1' : bind.includes(':') ? `[${bind}]` : bind
  // NEXTAUTH_URL would send every tenant's sign-in to one host. Blank, so that no .env file can set it again.
  Object.assign(process.env, {
    NEXTAUTH_URL: '',
    AUTH_TRUST_HOST: 'true',
    FREEHOLD_ROOT_DOMAIN,
    // Where Next.js fetches an action's redirect from. Behind a proxy it would try https on our plain port.
    __NEXT_PRIVATE_ORIGIN: `http://${own}:${PORT}`,
  })
}

/**
 * On a large machine V8 lets the heap reach four times what is live before it collects, and tenants leaving the pool
 * fill that with garbage. Twice is enough. A value given on Node's command line stands.
 */
function limitHeapGrowth(): void {
  if (!process.execArgv.some((flag) => /^--heap.growing.percent/.test(flag)))
    setFlagsFromString('--heap-growing-percent=100')
}

async function listen(server: Server, { PORT, FREEHOLD_BIND }: Settings): Promise<void> {
  await once(server.listen(PORT, FREEHOLD_BIND), 'listening').catch((error: NodeJS.ErrnoException) => {
    throw error.code === 'EADDRINUSE'
      ? new Problem('conflict', `Port ${PORT} is in use. Set PORT to another.`)
      : error
  })
}

export async function serve(platform: Platform, { development = false } = {}): Promise<RunningServer> {
  const { settings } = platform
  prepareEnvironment(settings)
  limitHeapGrowth()
  servePlatform(platform)
  if (!development) logConsoleErrors(platform.log)
  platform.catalog.watch()
  platform.engines.threads.warm()

  const server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS, requestTimeout: UPLOAD_MS })
  const { default: next } = await import('next')
  const app = next({
    dev: development,
    dir: settings.FREEHOLD_PROJECT_DIR,
    hostname: 'localhost',
    port: settings.PORT,
    httpServer: server,
  })
  await app.prepare()
  prepareEnvironment(settings)
  const drain = drainer(server, requestListener(platform, app.getRequestHandler(), development))
  await listen(server, settings)
  await announceNode(platform)

  return {
    async drain() {
      // In development, browsers hold a socket open for reloads.
      if (development) server.close().closeAllConnections()
      else await drain(settings.FREEHOLD_STOP_NOTICE_SECONDS * 1000)
      await app.close()
    },
  }
}
