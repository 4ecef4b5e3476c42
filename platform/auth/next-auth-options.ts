import type { NextAuthOptions, User } from 'next-auth'
import type { JWT } from 'next-auth/jwt'
import type { CredentialsConfig } from 'next-auth/providers/credentials'
import { describeError } from '@/platform/errors/describe-error'
import { isProblem } from '@/platform/errors/problem'
import type { Platform } from '@/platform/platform'
import type { Identity } from '@/platform/sso/identity'
import { nextAuthProvider, SSO_PROVIDER_ID } from '@/platform/sso/next-auth-provider'
import { activeSso } from '@/platform/sso/requirement'
import { startSsoLogin } from '@/platform/sso/sso-login'
import { routes } from '@/routes'
import { checkPassword } from './check-password'
import { acceptHandoff } from './handoff'
import { isSecure, loginCookieName, loginSecret } from './login-cookie'
import { endLogin, findLogin, LOGIN_SECONDS, startLogin, type LoginClaim } from './logins'
import type { UserPrincipal } from './principal'
import { returnPath } from './return-path'
import { visitorOf } from './visitor'

type Fields = (name: string) => string

/** next-auth hands the browser whatever `authorize` throws, so only a problem's message may get that far. */
function credentials(
  platform: Platform,
  id: string,
  authorize: (field: Fields) => Promise<LoginClaim>,
): CredentialsConfig {
  return {
    id,
    name: id,
    type: 'credentials',
    credentials: {},
    async authorize(given = {}): Promise<User | null> {
      try {
        const claim = await authorize((name) => (typeof given[name] === 'string' ? given[name] : ''))
        return { id: claim.loginId }
      } catch (error) {
        if (isProblem(error)) throw error
        platform.log.error({ cause: describeError(error) }, 'A sign-in failed.')
        throw new Error('Signing in is not possible just now. Try again shortly.', { cause: error })
      }
    },
  }
}

/** next-auth's options for one request, on the host of one realm. `endpoint` is the path below `/api/auth/`. */
export async function nextAuthOptions(
  platform: Platform,
  realm: string,
  headers: Pick<Headers, 'get'>,
  endpoint: string,
): Promise<NextAuthOptions> {
  const visitor = visitorOf(headers)
  const sso = await activeSso(platform, realm)
  const signedIn = (token: JWT | null): Promise<UserPrincipal | null> =>
    token?.realm === realm
      ? findLogin(platform, { realm, loginId: String(token.loginId) })
      : Promise.resolve(null)

  return {
    secret: loginSecret(platform),
    session: { strategy: 'jwt', maxAge: LOGIN_SECONDS },
    pages: {
      signIn: routes.account.login(),
      signOut: routes.account.logout(),
      error: routes.account.login(),
    },
    cookies: {
      sessionToken: {
        name: loginCookieName(headers),
        options: { httpOnly: true, sameSite: 'lax', path: '/', secure: isSecure(headers) },
      },
    },
    providers: [
      credentials(platform, 'credentials', async (field) => {
        const [user] = await checkPassword(platform, {
          realm,
          email: field('email'),
          password: field('password'),
          visitor,
        })
        return startLogin(platform, user, { method: 'password' }, visitor)
      }),
      credentials(platform, 'handoff', (field) => acceptHandoff(platform, realm, field('token'), visitor)),
      ...(sso
        ? [await nextAuthProvider(platform, sso, visitor, endpoint === `signin/${SSO_PROVIDER_ID}`)]
        : []),
    ],
    callbacks: {
      async signIn({ user, account, profile }) {
        if (!sso || account?.type !== 'oauth') return true
        const outcome = await startSsoLogin(platform, sso, profile as Identity, visitor).catch(
          (error: unknown) => {
            platform.log.error({ cause: describeError(error) }, 'A single sign-on failed.')
            return 'failed'
          },
        )
        if (typeof outcome === 'string') return routes.account.login({ error: outcome })
        // As for credentials, the user that next-auth hands to `jwt` stands for the login.
        user.id = outcome.loginId
        return true
      },
      jwt: ({ token, user }) => (user ? { realm, loginId: user.id } : token),
      async session({ session, token }) {
        const user = await signedIn(token)
        // next-auth's client takes an empty object to mean signed out.
        return user ? { ...session, user: { name: user.name, email: user.email } } : ({} as typeof session)
      },
      redirect: ({ url, baseUrl }) =>
        baseUrl + returnPath(url.startsWith(`${baseUrl}/`) ? url.slice(baseUrl.length) : url, routes.home()),
    },
    events: {
      async signOut({ token }) {
        const user = await signedIn(token)
        if (user) await endLogin(platform, user)
      },
    },
    logger: {
      error: (code) => platform.log.warn({ code: String(code).slice(0, 80) }, 'next-auth refused a request.'),
      warn: (code) => platform.log.debug({ code }, 'next-auth gave a warning.'),
    },
  }
}
