import { setTimeout as sleep } from 'node:timers/promises'
import type { Prisma, User } from '@/generated/catalog-sqlite/client'
import { audit } from '@/platform/audit/audit'
import { Problem } from '@/platform/errors/problem'
import { countAttempt, type Refund } from '@/platform/limits/throttle'
import type { Platform } from '@/platform/platform'
import { mustUseSso } from '@/platform/sso/requirement'
import { normalizeEmail } from '@/platform/users/email'
import { OPERATOR_REALM } from '@/platform/users/realm'
import { isOnFor } from '@/platform/users/realm-site'
import { MAX_PASSWORD_LENGTH, verifyPassword } from './passwords'
import type { Visitor } from './visitor'

const WINDOW_SECONDS = 15 * 60
/** The first stops a guesser without locking the owner out; the others stop many guessers, and many accounts. */
const BY_ACCOUNT_AND_ADDRESS = { name: 'sign-in', attempts: 10, seconds: WINDOW_SECONDS }
const BY_ACCOUNT = { name: 'sign-in-account', attempts: 50, seconds: WINDOW_SECONDS }
const BY_ADDRESS = { name: 'sign-in-address', attempts: 200, seconds: WINDOW_SECONDS }

/** The root host tries one password against at most this many of an address's accounts, the last used first. */
const MAX_ACCOUNTS = 20
/** A refusal takes at least this long, whatever was looked up or logged on the way. */
const REFUSAL_MS = 400

export interface PasswordAttempt {
  /** Null on the root host, where accounts in every realm are tried. */
  realm: string | null
  email: string
  password: string
  visitor: Visitor
}

export async function mayUsePassword(platform: Platform, user: User): Promise<boolean> {
  if (user.disabled) return false
  if (user.tenantId === null) return true
  return (await isOnFor(platform, user.tenantId, 'account.login')) && !(await mustUseSso(platform, user))
}

/** An address's accounts in one realm, or for null in all. No number of tenants can crowd out an operator's. */
export function accountsOf({ catalog }: Platform, realm: string | null, email: string): Promise<User[]> {
  const find = (where: Prisma.UserWhereInput): Promise<User[]> =>
    catalog.db.user.findMany({
      where: { ...where, email },
      orderBy: [{ lastSignInAt: { sort: 'desc', nulls: 'last' } }, { createdAt: 'asc' }],
      take: MAX_ACCOUNTS,
    })
  if (realm !== null) return find({ realm })
  return Promise.all([find({ realm: OPERATOR_REALM }), find({ tenantId: { not: null } })]).then((found) =>
    found.flat(),
  )
}

async function throttle(platform: Platform, account: string, { address }: Visitor): Promise<Refund[]> {
  return [
    await countAttempt(platform, BY_ACCOUNT_AND_ADDRESS, `${account} ${address}`),
    await countAttempt(platform, BY_ADDRESS, address),
    await countAttempt(platform, BY_ACCOUNT, account),
  ]
}

/** The accounts that a password opens, at least one. Every refusal reads the same, whoever has an account. */
export async function checkPassword(
  platform: Platform,
  attempt: PasswordAttempt,
): Promise<[User, ...User[]]> {
  const { realm, visitor } = attempt
  const startedAt = performance.now()
  const email = normalizeEmail(attempt.email)
    .replace(/\p{Cc}/gu, ' ')
    .slice(0, 300)
  const password = attempt.password.slice(0, MAX_PASSWORD_LENGTH + 1)
  const refunds = await throttle(platform, `${realm ?? 'root'} ${email}`, visitor)

  const candidates = (await accountsOf(platform, realm, email)).filter(({ passwordHash }) => passwordHash)
  if (candidates.length === 0) await verifyPassword(null, password)
  const opens = await Promise.all(
    candidates.map(
      async (user) => (await verifyPassword(user.passwordHash, password)) && mayUsePassword(platform, user),
    ),
  )
  const [first, ...others] = candidates.filter((_, index) => opens[index])
  if (first) {
    // Opening one account must not buy free guesses at the others: a tenant's admin can give any address an account.
    if (opens.every(Boolean)) for (const refund of refunds) await refund()
    return [first, ...others]
  }
  if (realm !== null && candidates.length > 0) {
    await audit(
      { platform, actor: email },
      realm,
      'login.refused',
      `A sign-in from ${visitor.address} was refused`,
    )
  }
  await sleep(Math.max(0, startedAt + REFUSAL_MS - performance.now()))
  throw new Problem('unauthenticated', 'That email and password do not match an account.')
}
