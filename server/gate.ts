import type { IncomingMessage, ServerResponse } from 'node:http'
import { unreachable } from '@/platform/database/driver'
import { isProblem, Problem } from '@/platform/errors/problem'
import { compose } from '@/platform/extension/composition'
import { checkServing } from '@/platform/guard/admit'
import { findSite } from '@/platform/hosts/find-site'
import { isAddress, normalizeHost } from '@/platform/hosts/host-name'
import { siblingUrl, subdomainOf } from '@/platform/hosts/public-url'
import type { Exchange } from '@/platform/observability/exchange'
import type { Platform } from '@/platform/platform'
import type { Tenant } from '@/platform/tenants/tenant'
import { sendNotice } from './notice'

/** Paths that answer on any host, whatever state its tenant is in. */
const ANY_HOST = /^\/(_next\/(static\/|hmr|webpack-hmr)|__nextjs|api\/(health|hosts\/allowed)(\?|$))/
const API = /^\/api(\/|\?|$)/
const ASSET = /^\/(content\/|robots\.txt|favicon\.)/

/** Next.js answers a path that it cannot decode with a bare 500. */
function checkEncoding(url: string): void {
  if (!url.includes('%')) return
  for (const segment of url.replace(/\?.*/s, '').split('/')) {
    try {
      decodeURIComponent(segment)
    } catch {
      throw new Problem(
        'bad-request',
        `"${segment}" is not percent-encoded UTF-8. Write a percent sign as %25.`,
      )
    }
  }
}

/**
 * Answers for hosts that serve nothing just now, with the statuses that a Next.js page cannot set. Returns whether
 * the request may go on. It authorises nothing: the guard checks the tenant again.
 */
export async function passGate(
  platform: Platform,
  request: IncomingMessage,
  response: ServerResponse,
  exchange: Exchange,
): Promise<boolean> {
  const { url } = exchange
  if (ANY_HOST.test(url)) return true
  const api = API.test(url)
  const host = request.headers.host ?? ''
  let tenant: Tenant | undefined
  try {
    // Such a path skips the middleware, and could otherwise match a tenant's route as its first segment.
    if (url.startsWith('/_next/')) throw new Problem('not-found', 'There is nothing at this address.')
    checkEncoding(url)
    const site = await findSite(platform, host)
    if (site.kind === 'root') return true
    if (site.kind === 'unknown') {
      if (api && isAddress(normalizeHost(host))) return true
      throw new Problem(
        'not-found',
        'No site is set up for this host. Check the address for a typing mistake.',
      )
    }
    tenant = site.tenant
    exchange.tenant = tenant
    if (site.kind === 'moved') {
      const headers = { get: (name: string): string => String(request.headers[name]) }
      const Location = siblingUrl(headers, subdomainOf(platform.settings, tenant.slug), url)
      // Not to be cached: the slug may be given to another tenant.
      response.writeHead(308, { Location, 'Cache-Control': 'no-store' }).end()
      return false
    }
    checkServing(tenant)
    if (api || ASSET.test(url)) return true
    await compose(platform.application, tenant)
    await platform.databases.unitOfWork(tenant.id).read(() => Promise.resolve())
    return true
  } catch (error) {
    const problem = isProblem(error) ? error : unreachable(error)
    if (problem.cause) exchange.outage = problem
    sendNotice(response, problem, api ? 'json' : 'page', tenant)
    return false
  }
}
