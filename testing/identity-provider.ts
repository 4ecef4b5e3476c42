import { generateKeyPairSync } from 'node:crypto'
import { once } from 'node:events'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import Provider, { type AccountClaims } from 'oidc-provider'

/** A real OpenID Connect provider on loopback, with one client. */
export interface IdentityProvider {
  issuer: string
  clientId: string
  clientSecret: string
  /** Who signs in next, without being asked anything. Null declines. */
  person: AccountClaims | null
  close(): Promise<void>
}

export async function startIdentityProvider(redirectUris: string[]): Promise<IdentityProvider> {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const self: IdentityProvider = {
    issuer: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    clientId: 'freehold',
    clientSecret: 'a secret: only+for/tests',
    person: null,
    async close() {
      server.close().closeAllConnections()
      await once(server, 'close')
    },
  }
  const key = generateKeyPairSync('rsa', { modulusLength: 2048 }).privateKey.export({ format: 'jwk' })
  const provider = new Provider(self.issuer, {
    clients: [{ client_id: self.clientId, client_secret: self.clientSecret, redirect_uris: redirectUris }],
    jwks: { keys: [key] },
    cookies: { keys: ['only-for-tests'] },
    claims: { email: ['email', 'email_verified'], profile: ['name'] },
    pkce: { required: () => true },
    ttl: { AccessToken: 600, Grant: 600, IdToken: 600, Interaction: 600, Session: 600 },
    // Its own pages load fonts from the internet.
    features: { devInteractions: { enabled: false } },
    renderError: (context, error) => void (context.body = error),
    findAccount: (_, accountId) => ({ accountId, claims: () => self.person ?? { sub: accountId } }),
  })

  async function interact(request: IncomingMessage, response: ServerResponse): Promise<void> {
    if (!self.person) return provider.interactionFinished(request, response, { error: 'access_denied' })
    const accountId = self.person.sub
    const grant = new provider.Grant({ accountId, clientId: self.clientId })
    grant.addOIDCScope('openid email profile')
    await provider.interactionFinished(request, response, {
      login: { accountId },
      consent: { grantId: await grant.save() },
    })
  }

  const answer = provider.callback()
  server.on('request', (request: IncomingMessage, response: ServerResponse) => {
    void (request.url?.startsWith('/interaction/') ? interact : answer)(request, response)
  })
  return self
}
