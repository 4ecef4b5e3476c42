import { isSecure, userFromCookie } from '@/platform/auth/login-cookie'
import type { KeyPrincipal, UserPrincipal } from '@/platform/auth/principal'
import { Problem } from '@/platform/errors/problem'
import { findKey } from '@/platform/keys/api-keys'
import type { Platform } from '@/platform/platform'

export type Caller = KeyPrincipal | UserPrincipal

const BEARER = /^bearer(?: +(.*))?$/i

/** A key if one is offered, else the browser's login. A bad key never falls back to the login. */
export function findCaller(platform: Platform, headers: Headers): Promise<Caller | null> {
  const bearer = BEARER.exec(headers.get('authorization') ?? '')
  return bearer ? findKey(platform, bearer[1] ?? '') : userFromCookie(platform, headers)
}

export async function authenticate(platform: Platform, { headers, method }: Request): Promise<Caller> {
  const caller = await findCaller(platform, headers)
  if (!caller) {
    throw new Problem(
      'unauthenticated',
      BEARER.test(headers.get('authorization') ?? '')
        ? 'This key is unknown, expired or revoked.'
        : 'Send a key as "Authorization: Bearer KEY", or sign in.',
    )
  }
  if (caller.kind === 'user' && method !== 'GET' && method !== 'HEAD' && isCrossOrigin(headers)) {
    throw new Problem('forbidden', "A browser's login works only from this site's own pages. Use a key.")
  }
  return caller
}

/**
 * Tenants' subdomains are one site to a browser, so `SameSite` cookies do not keep them apart. A browser names where
 * each write comes from in one of these headers; a request with neither is no browser's, and holds the cookie itself.
 */
function isCrossOrigin(headers: Headers): boolean {
  const site = headers.get('sec-fetch-site')
  if (site !== null) return site !== 'same-origin'
  const origin = headers.get('origin')
  if (origin === null) return false
  const own = `${isSecure(headers) ? 'https' : 'http'}://${headers.get('host')}`
  return !URL.canParse(own) || origin !== new URL(own).origin
}
