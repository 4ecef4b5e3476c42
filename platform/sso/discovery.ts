import { LRUCache } from 'lru-cache'
import { discoveryRequest, processDiscoveryResponse, type AuthorizationServer } from 'oauth4webapi'
import { Problem } from '@/platform/errors/problem'
import type { Platform } from '@/platform/platform'
import type { Settings } from '@/platform/settings/settings'
import { permittedAddresses, throughGuard } from './provider-fetch'

const NEEDED = ['authorization_endpoint', 'token_endpoint', 'jwks_uri'] as const
/** Failures are remembered too, so that anonymous visitors cannot make us hammer a server. */
const REMEMBERED_MS = 30_000

/** Reads a provider's configuration, and checks the addresses of the endpoints that it names. */
export async function discover(settings: Settings, issuer: string): Promise<AuthorizationServer> {
  const url = new URL(issuer)
  const reply = await discoveryRequest(url, throughGuard(settings))
  const server = await processDiscoveryResponse(url, reply).catch((error: Error & { code?: string }) => {
    throw new Problem(
      'invalid',
      error.code === 'OAUTH_JSON_ATTRIBUTE_COMPARISON_FAILED'
        ? 'The provider calls itself by another issuer URL. Copy that one exactly.'
        : `No OpenID Connect configuration was found there (status ${reply.status}).`,
    )
  })
  for (const name of server.userinfo_endpoint ? [...NEEDED, 'userinfo_endpoint' as const] : NEEDED) {
    const endpoint = server[name]
    if (typeof endpoint !== 'string' || !URL.canParse(endpoint))
      throw new Problem('invalid', `The provider names no ${name}.`)
    await permittedAddresses(settings, new URL(endpoint)).catch((error: Error) => {
      throw new Problem('invalid', `Its ${name} cannot be used. ${error.message}`)
    })
  }
  return server
}

export function discoverCached(platform: Platform, issuer: string): Promise<AuthorizationServer> {
  const known = platform.shared(
    'sso-discovery',
    () => new LRUCache<string, Promise<AuthorizationServer>>({ max: 100, ttl: REMEMBERED_MS }),
  )
  let server = known.get(issuer)
  if (!server) known.set(issuer, (server = discover(platform.settings, issuer)))
  return server
}
