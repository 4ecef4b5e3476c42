import type { User } from '@/generated/catalog-sqlite/client'
import { Problem } from '@/platform/errors/problem'
import type { Platform } from '@/platform/platform'
import { routes } from '@/routes'
import { HANDOFF_PURPOSE, startLogin, type LoginClaim, type LoginTerms } from './logins'
import { hashSecret, issueToken, redeemToken } from './tokens'
import type { Visitor } from './visitor'

const HANDOFF_SECONDS = 120

function credentialStamp(user: User): string {
  return hashSecret(user.passwordHash ?? '')
}

/**
 * A path that signs a user in, once, on their realm's host. It is how every flow that has already established who
 * someone is gets them a login: cookies are host-only, and only next-auth sets them.
 */
export async function handoffPath(
  platform: Platform,
  user: User,
  terms: LoginTerms,
  callbackUrl?: string,
): Promise<string> {
  const token = await issueToken(platform, {
    purpose: HANDOFF_PURPOSE,
    realm: user.realm,
    userId: user.id,
    seconds: HANDOFF_SECONDS,
    data: { ...terms, stamp: credentialStamp(user) },
  })
  return routes.account.handoff({ token, callbackUrl })
}

export async function acceptHandoff(
  platform: Platform,
  realm: string,
  token: string,
  visitor: Visitor,
): Promise<LoginClaim> {
  const redeemed = await redeemToken(platform, { purpose: HANDOFF_PURPOSE, realm }, token)
  const user = redeemed?.userId
    ? await platform.catalog.db.user.findFirst({ where: { id: redeemed.userId, realm } })
    : null
  const { stamp, ...terms } = (redeemed?.data ?? {}) as unknown as LoginTerms & { stamp?: string }
  if (!user || stamp !== credentialStamp(user)) {
    throw new Problem('unauthenticated', 'This sign-in link has been used or has expired. Sign in again.')
  }
  return startLogin(platform, user, terms, visitor)
}
