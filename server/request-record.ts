import type { IncomingMessage, ServerResponse } from 'node:http'
import { format, stripVTControlCharacters } from 'node:util'
import type { Logger } from 'pino'
import { exchanges, type Exchange } from '@/platform/observability/exchange'
import type { Platform } from '@/platform/platform'
import type { Metrics, RequestKind } from './metrics'

/** The status that proxies log for a client that left before the reply was whole. */
const CLIENT_LEFT = 499

function kindOf(path: string, { method }: IncomingMessage): RequestKind {
  if (path.startsWith('/api/')) return 'api'
  if (/^\/(_next\/|content\/|favicon\.|robots\.)/.test(path)) return 'asset'
  return method === 'POST' ? 'action' : 'page'
}

/** Logs and counts a request when it ends. Query strings and path expressions are cut: they hold tokens and data. */
export function recordRequest(
  { log, metrics }: { log: Logger; metrics?: Metrics },
  request: IncomingMessage,
  response: ServerResponse,
  exchange: Exchange,
): void {
  const startedAt = performance.now()
  response.once('close', () => {
    const ms = performance.now() - startedAt
    const path = exchange.url.replace(/(\?|(?<=\/q)\/).*/is, '')
    const kind = kindOf(path, request)
    const status = response.writableEnded ? response.statusCode : CLIENT_LEFT
    metrics?.observe(kind, status, ms / 1000)
    const routine = kind === 'asset' || path === '/api/health' || path === '/api/metrics'
    const line = { method: request.method, path, status, ms: Math.round(ms * 10) / 10 }
    exchanges.run(exchange, () => log[status >= 500 ? 'warn' : routine ? 'debug' : 'info'](line, 'request'))
  })
}

export function recordSlowQueries({ engines, log, settings }: Platform, metrics?: Metrics): void {
  engines.onQuery = (sql, ms) => {
    if (ms < settings.FREEHOLD_SLOW_QUERY_MS) return
    metrics?.countSlowQuery()
    log.warn({ sql: sql.slice(0, 2000), ms: Math.round(ms) }, 'A query was slow.')
  }
}

/** Next.js reports a page's errors on the console. This makes them log lines, with their tenant and request. */
export function logConsoleErrors(log: Logger): void {
  for (const level of ['warn', 'error'] as const) {
    console[level] = (...parts: unknown[]) => log[level](stripVTControlCharacters(format(...parts)))
  }
}
