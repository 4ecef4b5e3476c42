import { randomUUID } from 'node:crypto'
import type { User } from '@/generated/catalog-sqlite/client'
import { audit } from '@/platform/audit/audit'
import { Problem } from '@/platform/errors/problem'
import type { Platform } from '@/platform/platform'
import { mustUseSso, PASSWORD_METHODS } from '@/platform/sso/requirement'
import { OPERATOR_REALM } from '@/platform/users/realm'
import type { Role } from '@/platform/users/roles'
import type { UserPrincipal } from './principal'
import type { Visitor } from './visitor'

export const LOGIN_SECONDS = 14 * 24 * 60 * 60
/** Of the tokens that carry `LoginTerms` from one host to another. */
export const HANDOFF_PURPOSE = 'handoff'

/** What a login's cookie holds: its realm, and the catalog row whose removal ends it. */
export interface LoginClaim {
  realm: string
  loginId: string
}

export interface LoginTerms {
  method: 'password' | 'link' | 'sso' | 'operator'
  /** The operator's address, for `method: 'operator'`. */
  impersonator?: string
  seconds?: number
}

function labelOf(email: string, impersonator: string | null | undefined): string {
  return impersonator ? `${impersonator} as ${email}` : email
}

/** What may have changed between the check of the credentials and now. */
async function termsHold(platform: Platform, userId: string, terms: LoginTerms): Promise<boolean> {
  const { db } = platform.catalog
  if (terms.method === 'sso') return true
  if (terms.method !== 'operator')
    return !(await mustUseSso(platform, await db.user.findUniqueOrThrow({ where: { id: userId } })))
  const operator = { realm: OPERATOR_REALM, email: terms.impersonator ?? '', disabled: false }
  return (await db.user.count({ where: operator })) > 0
}

/** `user` is the row as it was when its credentials were checked. If they have changed since, there is no login. */
export function startLogin(
  platform: Platform,
  user: User,
  terms: LoginTerms,
  visitor: Visitor,
): Promise<LoginClaim> {
  const { method, impersonator, seconds = LOGIN_SECONDS } = terms
  const { id: userId, realm, passwordHash } = user
  return platform.catalog.change(realm, async (db) => {
    const now = new Date()
    const { count } = await db.user.updateMany({
      where: { id: userId, passwordHash, disabled: false },
      data: impersonator ? { disabled: false } : { lastSignInAt: now },
    })
    if (count === 0 || !(await termsHold(platform, userId, terms)))
      throw new Problem('unauthenticated', 'This account cannot sign in. Try again.')
    await db.login.deleteMany({ where: { expiresAt: { lt: now } } })
    const id = randomUUID()
    await db.login.createMany({
      data: {
        id,
        userId,
        method,
        impersonator,
        ...visitor,
        expiresAt: new Date(now.getTime() + seconds * 1000),
      },
    })
    await audit(
      { platform, actor: labelOf(user.email, impersonator) },
      realm,
      'login.start',
      `Signed in by ${method} from ${visitor.address}`,
    )
    return { realm, loginId: id }
  })
}

export function remainingMs({ login }: UserPrincipal): number {
  return login.expiresAt.getTime() - Date.now()
}

export async function findLogin(
  platform: Platform,
  { realm, loginId }: LoginClaim,
): Promise<UserPrincipal | null> {
  const principal = await platform.catalog.cached(
    `login:${loginId}`,
    async (db): Promise<UserPrincipal | null> => {
      const found = await db.login.findFirst({ where: { id: loginId }, include: { user: true } })
      if (!found || found.user.disabled) return null
      const { user, method, impersonator, expiresAt } = found
      return {
        kind: 'user',
        id: user.id,
        realm: user.realm,
        email: user.email,
        name: user.name,
        role: user.role as Role,
        label: labelOf(user.email, impersonator),
        login: { id: loginId, method, impersonator, expiresAt },
      }
    },
    (found) => found.realm,
  )
  if (principal?.realm !== realm || remainingMs(principal) <= 0) return null
  // A feature or a plan can bring the requirement back, as well as the settings that end such logins outright.
  return PASSWORD_METHODS.includes(principal.login.method) && (await mustUseSso(platform, principal))
    ? null
    : principal
}

/** Ends the logins that an operator holds as tenants' users, and the links to such. Call it inside `catalog.change`. */
export async function endImpersonations({ catalog }: Platform, impersonator: string): Promise<void> {
  const held = await catalog.db.login.findMany({ where: { impersonator }, include: { user: true } })
  for (const { id, user } of held)
    await catalog.change(user.realm, (db) => db.login.deleteMany({ where: { id } }))
  const links = await catalog.db.token.findMany({ where: { purpose: HANDOFF_PURPOSE } })
  for (const { hash, data } of links) {
    if ((data as Partial<LoginTerms>).impersonator === impersonator)
      await catalog.db.token.deleteMany({ where: { hash } })
  }
}

/** An operator who is signed in as a user must not come away with a way into that account. */
export function refuseImpersonator({ login }: UserPrincipal): void {
  if (login.impersonator)
    throw new Problem('forbidden', 'An operator who is signed in as a user cannot do this.')
}

export function endLogin(platform: Platform, { realm, label, login }: UserPrincipal): Promise<void> {
  return platform.catalog.change(realm, async (db) => {
    await db.login.deleteMany({ where: { id: login.id } })
    await audit({ platform, actor: label }, realm, 'login.end', 'Signed out')
  })
}
