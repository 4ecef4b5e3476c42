import { AsyncLocalStorage } from 'node:async_hooks'
import { processWide } from '@/platform/concurrency/process-wide'
import type { Problem } from '@/platform/errors/problem'

/** One request and its reply, as the server and the code that Next.js runs both see it. */
export interface Exchange {
  id: string
  /** The path and query as they arrived, before any rewrite or decoding. */
  url: string
  tenant?: { id: string; slug: string }
  /** Why the tenant could not be served. A page cannot set its own status, so the server does, from this. */
  outage?: Problem
  /** The status of a page that explains a refusal in its own way, and that Next.js would send as 200. */
  pageStatus?: number
  /** Settles once the handler has returned and the reply has ended or been cut off. */
  ended?: Promise<unknown>
}

export const exchanges = processWide('exchanges', () => new AsyncLocalStorage<Exchange>())

export function noteTenant(tenant: Exchange['tenant']): void {
  const exchange = exchanges.getStore()
  if (exchange) exchange.tenant = tenant
}

export function notePageStatus(status: number): void {
  const exchange = exchanges.getStore()
  if (exchange) exchange.pageStatus = status
}

export function noteOutage(problem: Problem): void {
  // Next.js passes an error's digest to the error page, and nothing else of it.
  Object.assign(problem, { digest: problem.kind })
  const exchange = exchanges.getStore()
  if (exchange) exchange.outage = problem
}
