import { LRUCache } from 'lru-cache'
import { decode } from 'next-auth/jwt'
import type { Platform } from '@/platform/platform'
import { findLogin, type LoginClaim } from './logins'
import type { UserPrincipal } from './principal'

const DECODED_COOKIES = 20_000

type ReadableHeaders = Pick<Headers, 'get'>

export function isSecure(headers: ReadableHeaders): boolean {
  return headers.get('x-forwarded-proto') === 'https'
}

/** With the `__Host-` prefix a browser lets no sibling subdomain set the cookie. It needs https. */
export function loginCookieName(headers: ReadableHeaders): string {
  return `${isSecure(headers) ? '__Host-' : ''}next-auth.session-token`
}

export function loginSecret({ secret }: Platform): string {
  return secret.key('logins').toString('hex')
}

async function readClaim(platform: Platform, token: string): Promise<LoginClaim | undefined> {
  const decoded = platform.shared(
    'login-cookies',
    () => new LRUCache<string, LoginClaim>({ max: DECODED_COOKIES }),
  )
  if (!decoded.has(token)) {
    const { realm, loginId } =
      (await decode({ token, secret: loginSecret(platform) }).catch(() => null)) ?? {}
    if (typeof realm === 'string' && typeof loginId === 'string') decoded.set(token, { realm, loginId })
  }
  return decoded.get(token)
}

/** Whoever the request's cookie says is signed in, to whichever realm. The caller must check that it is the right one. */
export async function userFromCookie(
  platform: Platform,
  headers: ReadableHeaders,
): Promise<UserPrincipal | null> {
  const prefix = `${loginCookieName(headers)}=`
  const cookie = headers
    .get('cookie')
    ?.split(/;\s*/)
    .find((pair) => pair.startsWith(prefix))
  const claim = cookie && (await readClaim(platform, cookie.slice(prefix.length)))
  return claim ? findLogin(platform, claim) : null
}
