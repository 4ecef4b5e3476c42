import { createHash, timingSafeEqual } from 'node:crypto'
import type { IncomingMessage, ServerResponse } from 'node:http'
import { collectDefaultMetrics, Counter, Gauge, Histogram, Registry } from 'prom-client'
import { Problem } from '@/platform/errors/problem'
import { countOperations } from '@/platform/operations/count-operations'
import type { Platform } from '@/platform/platform'
import { sendNotice } from './notice'

type Sample = [labels: Record<string, string>, value: number]

export type RequestKind = 'page' | 'action' | 'api' | 'asset'

export interface Metrics {
  observe(kind: RequestKind, status: number, seconds: number): void
  countSlowQuery(): void
  answer(request: IncomingMessage, response: ServerResponse): Promise<void>
}

/** What is read off the platform at each scrape. A name that ends in `_total` is a counter. */
function readings(
  platform: Platform,
): [name: string, help: string, read: () => Sample[] | Promise<Sample[]>][] {
  const { databases, engines } = platform
  const { pool } = databases
  const single = (value: () => number) => (): Sample[] => [[{}, value()]]
  return [
    ['open_tenants', 'Tenant clients that are open.', single(() => pool.usage.open)],
    ['open_tenants_limit', 'FREEHOLD_MAX_OPEN_TENANTS.', single(() => pool.size)],
    [
      'pool_waiting',
      'Work that waits because every open client is in use.',
      single(() => pool.usage.waiting),
    ],
    ['pool_evictions_total', 'Tenant clients closed to make room.', single(() => pool.usage.evictions)],
    [
      'postgres_connections',
      "This node's tenant connections to each server: open, idle among those, waited for, and the limit.",
      () =>
        [...engines.budgets].flatMap(([server, { usage, size }]) =>
          Object.entries({ ...usage, limit: size }).map(([state, value]): Sample => [
            { server, state },
            value,
          ]),
        ),
    ],
    [
      'operations',
      "The installation's operations that are under way or ended within the last day. Every node gives the same.",
      // The node's own metrics matter most while the catalog is away.
      async () =>
        (await countOperations(platform).catch(() => [])).map(({ count, ...labels }): Sample => [
          labels,
          count,
        ]),
    ],
  ]
}

function isToken(header: string | undefined, token: string): boolean {
  const digest = (text: string): Buffer => createHash('sha256').update(text).digest()
  return timingSafeEqual(digest(header?.replace(/^Bearer +/i, '') ?? ''), digest(token))
}

/** Prometheus metrics of this node. No label names a tenant, since there may be 100,000: the log does. */
export function createMetrics(platform: Platform, token: string): Metrics {
  const registry = new Registry()
  const registers = [registry]
  collectDefaultMetrics({ register: registry })
  const durations = new Histogram({
    name: 'freehold_request_seconds',
    help: 'Time to answer a request, by its kind and status.',
    labelNames: ['kind', 'status'],
    buckets: [0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 10, 60],
    registers,
  })
  const errors = new Counter({
    name: 'freehold_request_errors_total',
    help: 'Requests answered with a status of 500 or above.',
    registers,
  })
  const slowQueries = new Counter({
    name: 'freehold_slow_queries_total',
    help: 'Statements slower than FREEHOLD_SLOW_QUERY_MS.',
    registers,
  })
  for (const [name, help, read] of readings(platform)) {
    const metric: Counter | Gauge = new (name.endsWith('_total') ? Counter : Gauge)({
      name: `freehold_${name}`,
      help,
      labelNames: ['server', 'state', 'kind'],
      registers,
      async collect() {
        const samples = await read()
        metric.reset()
        for (const [labels, value] of samples) metric.inc(labels, value)
      },
    })
  }

  return {
    observe(kind, status, seconds) {
      durations.observe({ kind, status }, seconds)
      if (status >= 500) errors.inc()
    },
    countSlowQuery: () => slowQueries.inc(),
    async answer(request, response) {
      if (!isToken(request.headers.authorization, token)) {
        response.setHeader('WWW-Authenticate', 'Bearer')
        const refusal = new Problem('unauthenticated', 'Send FREEHOLD_METRICS_TOKEN as a bearer token.')
        return sendNotice(response, refusal, 'json')
      }
      const text = await registry.metrics()
      response.writeHead(200, { 'Content-Type': registry.contentType, 'Cache-Control': 'no-store' }).end(text)
    },
  }
}
