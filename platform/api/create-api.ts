import { loadPackage, type Application } from '@/platform/extension/application'
import type { TenantPackage } from '@/platform/extension/definitions'
import { exchanges } from '@/platform/observability/exchange'
import type { Platform } from '@/platform/platform'
import { findTenantById } from '@/platform/tenants/find-tenant'
import { API_BASE } from '@/routes/api'
import { authenticate } from './authenticate'
import { errorReply } from './replies'
import { buildRouter, type Routed } from './router'
import { serveDocument } from './serve-document'

export type ApiHandler = (platform: Platform, request: Request) => Promise<Response>

/** From the URL as it arrived: Next.js's copy has been normalised, and a path expression must be decoded once. */
function addressOf(request: Request): Pick<Routed, 'path' | 'search'> {
  const url = exchanges.getStore()?.url ?? request.url.replace(/^\w+:\/\/[^/]*/, '')
  const mark = url.includes('?') ? url.indexOf('?') : url.length
  return {
    path: url.slice(API_BASE.length, mark).replace(/\/$/, '') || '/',
    search: new URLSearchParams(url.slice(mark)),
  }
}

/** Answers every request under `/api/v1`. */
export function createApi(application: Application): ApiHandler {
  const routers = new WeakMap<TenantPackage, ReturnType<typeof buildRouter>>()

  async function answer(platform: Platform, request: Request): Promise<Response> {
    const { headers } = request
    const address = addressOf(request)
    if (address.path === '/openapi.json' && ['GET', 'HEAD'].includes(request.method)) {
      return serveDocument(platform, application, headers)
    }
    const principal = await authenticate(platform, request)
    // The credential's tenant only picks the routes. Whether the request may reach it is for `admit` to say.
    const tenant = await findTenantById(platform, principal.realm)
    const tenantPackage = await loadPackage(application, tenant?.package ?? null)
    let router = routers.get(tenantPackage)
    if (!router) routers.set(tenantPackage, (router = buildRouter(application, tenantPackage)))
    return router.fetch(request, { platform, headers, principal, ...address })
  }

  return (platform, request) =>
    answer(platform, request).catch((error: unknown) => errorReply(platform, error))
}
