import type { OAuthConfig } from 'next-auth/providers/oauth'
import type { SsoProvider } from '@/generated/catalog-sqlite/client'
import { audit } from '@/platform/audit/audit'
import type { Visitor } from '@/platform/auth/visitor'
import { countAttempt } from '@/platform/limits/throttle'
import type { Platform } from '@/platform/platform'
import { discoverCached } from './discovery'
import { fetchIdentity, type Callback, type Identity } from './identity'

export const SSO_PROVIDER_ID = 'sso'

const FAILURES_BY_ADDRESS = { name: 'sso', attempts: 50, seconds: 15 * 60 }

/** A failure goes to the tenant's audit log, since it is the tenant's admins who can mend it. */
async function reported<T>(
  platform: Platform,
  { tenantId }: SsoProvider,
  { address }: Visitor,
  step: () => Promise<T>,
): Promise<T> {
  const refund = await countAttempt(platform, FAILURES_BY_ADDRESS, `${tenantId} ${address}`)
  const result = await step().catch(async (failure: Error & { error?: string }) => {
    const cause = (failure.error ?? failure.message).replace(/\p{C}/gu, ' ').slice(0, 300)
    await audit({ platform, actor: address }, tenantId, 'sso.failed', `Single sign-on failed: ${cause}`)
    throw failure
  })
  await refund()
  return result
}

/**
 * A tenant's provider for next-auth, which keeps the state, nonce and PKCE cookies and does the redirects. Its own
 * HTTP client is given no endpoint, because it would connect to any address and read a reply of any size. Only the
 * request that is `starting` a sign-in needs the provider's configuration.
 */
export async function nextAuthProvider(
  platform: Platform,
  provider: SsoProvider,
  visitor: Visitor,
  starting: boolean,
): Promise<OAuthConfig<Identity>> {
  const { label, issuer, clientId } = provider
  const server = starting
    ? await reported(platform, provider, visitor, () => discoverCached(platform, issuer)).catch(
        () => undefined,
      )
    : undefined
  let identity: Identity
  return {
    id: SSO_PROVIDER_ID,
    name: label,
    type: 'oauth',
    issuer,
    clientId,
    checks: ['pkce', 'state', 'nonce'],
    authorization: { url: server?.authorization_endpoint, params: { scope: 'openid email profile' } },
    token: {
      async request({ params, checks, provider: { callbackUrl } }) {
        const { state, nonce, code_verifier: codeVerifier } = checks as Record<string, string>
        const parameters = new URLSearchParams(params as Record<string, string>)
        const callback = { parameters, redirectUri: callbackUrl, state, nonce, codeVerifier } as Callback
        identity = await reported(platform, provider, visitor, () =>
          fetchIdentity(platform, provider, callback),
        )
        return { tokens: {} }
      },
    },
    userinfo: { request: () => identity },
    profile: ({ subject }) => ({ id: subject }),
  }
}
