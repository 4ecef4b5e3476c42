import { createApi } from '@/platform/api/create-api'
import { createClient, type ApiClient } from '@/platform/api/client'
import type { Engine } from '@/platform/database/sql-session'
import type { ActingContext } from '@/platform/guard/acting-context'
import { createKey } from '@/platform/keys/api-keys'
import type { Platform } from '@/platform/platform'
import type { NewTenant } from '@/platform/tenants/create-tenant'
import type { Role } from '@/platform/users/roles'
import { API_BASE } from '@/routes/api'
import type { Installation } from './installation'

export interface ApiCall extends Omit<RequestInit, 'headers'> {
  headers?: Record<string, string>
  json?: unknown
  /** Another process of the installation. */
  node?: Platform
}

/** A new tenant whose API is called in this process, with no server between. */
export interface ApiTenant extends ActingContext {
  key: string
  client: ApiClient
  /** `path` is below `/api/v1`. With a body it is a POST. */
  send(path: string, call?: ApiCall): Promise<Response>
  /** The header of a new key. */
  as(role: Role): Promise<{ authorization: string }>
}

export async function apiTenant(
  installation: Installation,
  engine?: Engine,
  input?: Partial<NewTenant>,
): Promise<ApiTenant> {
  const context = await installation.tenant(engine, input)
  const { platform, tenant } = context
  const api = createApi(platform.application)
  const host = `${tenant.slug}.localhost`
  const { key } = await createKey(installation, tenant, { role: 'admin' })

  function send(path: string, { json, node = platform, ...init }: ApiCall = {}): Promise<Response> {
    const body = json === undefined ? init.body : JSON.stringify(json)
    const type = json !== undefined && { 'content-type': 'application/json' }
    const headers = { host, authorization: `Bearer ${key}`, ...type, ...init.headers }
    const whole = { method: body === undefined ? 'GET' : 'POST', ...init, body, headers, duplex: 'half' }
    return api(node, new Request(`http://${host}${API_BASE}${path}`, whole))
  }

  return {
    ...context,
    key,
    send,
    client: createClient({ fetch: (url, init) => send(url.slice(API_BASE.length), init as ApiCall) }),
    as: async (role) => ({
      authorization: `Bearer ${(await createKey(installation, tenant, { role })).key}`,
    }),
  }
}
