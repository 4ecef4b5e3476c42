import { randomUUID } from 'node:crypto'
import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http'
import { describeError } from '@/platform/errors/describe-error'
import { exchanges, type Exchange } from '@/platform/observability/exchange'
import type { Platform } from '@/platform/platform'
import { settleForwarded, trustedProxies } from './forwarded'
import { passGate } from './gate'
import { createMetrics } from './metrics'
import { recordRequest, recordSlowQueries } from './request-record'
import { setSecurityHeaders } from './security-headers'

const RESPONSE_LISTENERS = 30

type NextHandler = (request: IncomingMessage, response: ServerResponse) => Promise<void>

/** Sets the statuses that a page cannot. One that failed because its database did is a 503, not a 500. */
function correctStatus(response: ServerResponse, exchange: Exchange): void {
  const writeHead = response.writeHead.bind(response) as (...args: unknown[]) => ServerResponse
  response.writeHead = (status: number, ...rest: unknown[]) => {
    if (status === 200 && exchange.pageStatus) return writeHead(exchange.pageStatus, ...rest)
    if (status !== 500 || !exchange.outage) return writeHead(status, ...rest)
    response.statusMessage = 'Service Unavailable'
    response.setHeader('Retry-After', exchange.outage.details.retryAfterSeconds ?? 30)
    return writeHead(503, ...rest)
  }
}

/** All that happens to a request before Next.js sees it. */
export function requestListener(
  platform: Platform,
  next: NextHandler,
  development: boolean,
): RequestListener {
  const { log, settings } = platform
  const trusts = trustedProxies(settings.FREEHOLD_TRUSTED_PROXIES)
  const token = settings.FREEHOLD_METRICS_TOKEN
  const metrics = token === undefined ? undefined : createMetrics(platform, token)
  recordSlowQueries(platform, metrics)

  async function handle(
    request: IncomingMessage,
    response: ServerResponse,
    exchange: Exchange,
  ): Promise<void> {
    recordRequest({ log, metrics }, request, response, exchange)
    settleForwarded(request, trusts)
    setSecurityHeaders(request, response, development)
    response.setHeader('X-Request-Id', exchange.id)
    if (metrics && exchange.url === '/api/metrics') return metrics.answer(request, response)
    correctStatus(response, exchange)
    if (await passGate(platform, request, response, exchange)) await next(request, response)
    if (exchange.outage) throw exchange.outage
  }

  return (request, response) => {
    const exchange: Exchange = { id: randomUUID(), url: request.url ?? '' }
    if (!exchange.url.startsWith('/')) return void response.writeHead(400).end()
    // Next.js's listeners and ours together pass the ten at which Node warns of a leak.
    response.setMaxListeners(RESPONSE_LISTENERS)
    exchanges.run(exchange, () => {
      const handled = handle(request, response, exchange).catch((error: unknown) => {
        log.error({ cause: describeError(error) }, 'A request failed.')
        if (!response.headersSent) response.writeHead(500).end()
        else if (error !== exchange.outage) response.destroy()
      })
      exchange.ended = Promise.all([handled, new Promise((resolve) => response.once('close', resolve))])
    })
  }
}
