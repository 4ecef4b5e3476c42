import * as oauth from 'oauth4webapi'
import type { SsoProvider } from '@/generated/catalog-sqlite/client'
import type { Platform } from '@/platform/platform'
import { emailSchema } from '@/platform/users/email'
import { userName } from '@/platform/users/users'
import { discoverCached } from './discovery'
import { throughGuard } from './provider-fetch'

/** Who the provider says has signed in. */
export interface Identity {
  subject: string
  email?: string
  name?: string
}

/** The provider's redirect, with what this browser was given when it set out. */
export interface Callback {
  parameters: URLSearchParams
  redirectUri: string
  state: string
  nonce: string
  codeVerifier: string
}

/** Some providers never send `email_verified`, so only a denial counts against an address. */
function identityFrom({
  sub,
  email,
  email_verified: verified,
  name,
}: oauth.IDToken | oauth.UserInfoResponse): Identity {
  return {
    subject: sub,
    email: verified === false || verified === 'false' ? undefined : emailSchema.safeParse(email).data,
    name: userName.safeParse(name).data,
  }
}

/** Trades the code for an ID token and checks it: signature, issuer, audience, expiry and nonce. */
export async function fetchIdentity(
  platform: Platform,
  provider: SsoProvider,
  callback: Callback,
): Promise<Identity> {
  const server = await discoverCached(platform, provider.issuer)
  const client = { client_id: provider.clientId }
  const guarded = throughGuard(platform.settings)
  // In the body where that is offered: providers disagree on how the Basic header is encoded.
  const inBody = server.token_endpoint_auth_methods_supported?.includes('client_secret_post')
  const reply = await oauth.authorizationCodeGrantRequest(
    server,
    client,
    (inBody ? oauth.ClientSecretPost : oauth.ClientSecretBasic)(
      platform.secret.unseal(provider.clientSecret),
    ),
    oauth.validateAuthResponse(server, client, callback.parameters, callback.state),
    callback.redirectUri,
    callback.codeVerifier,
    guarded,
  )
  const tokens = await oauth.processAuthorizationCodeResponse(server, client, reply, {
    expectedNonce: callback.nonce,
    requireIdToken: true,
  })
  await oauth.validateApplicationLevelSignature(server, reply, guarded)
  const claims = oauth.getValidatedIdTokenClaims(tokens) as oauth.IDToken
  if (claims.email || !server.userinfo_endpoint) return identityFrom(claims)
  const info = await oauth.userInfoRequest(server, client, tokens.access_token, guarded)
  return identityFrom(await oauth.processUserInfoResponse(server, client, claims.sub, info))
}
