import type { Login } from '@/generated/catalog-sqlite/client'
import { audit } from '@/platform/audit/audit'
import { mayUsePassword } from '@/platform/auth/check-password'
import type { UserPrincipal } from '@/platform/auth/principal'
import { canMail } from '@/platform/mail/send-mail'
import type { Platform } from '@/platform/platform'
import { requireUser } from './users'

const LOGINS_SHOWN = 100

export interface OwnAccount {
  /** Why the password cannot be changed here, or `changeable`. */
  password: 'changeable' | 'impersonated' | 'unset' | 'sso-only'
  mayChangeEmail: boolean
  /** The newest first. */
  logins: Login[]
}

export async function ownAccount(platform: Platform, principal: UserPrincipal): Promise<OwnAccount> {
  const user = await requireUser(platform, principal.realm, principal.id)
  const usable = user.passwordHash ? 'changeable' : 'unset'
  const own = (await mayUsePassword(platform, user)) ? usable : 'sso-only'
  const password = principal.login.impersonator ? 'impersonated' : own
  const logins = await platform.catalog.db.login.findMany({
    where: { userId: user.id, expiresAt: { gt: new Date() } },
    orderBy: { createdAt: 'desc' },
    take: LOGINS_SHOWN,
  })
  return { password, mayChangeEmail: password === 'changeable' && canMail(platform), logins }
}

/** Ends one of the user's other logins, or without an id all of them. Returns how many ended. */
export function endOtherLogins(platform: Platform, principal: UserPrincipal, id?: string): Promise<number> {
  const { realm, label, login } = principal
  return platform.catalog.change(realm, async (db) => {
    const { count } = await db.login.deleteMany({
      where: { userId: principal.id, id: { not: login.id, equals: id?.replaceAll('\0', '') } },
    })
    if (count > 0)
      await audit(
        { platform, actor: label },
        realm,
        'login.end',
        `Ended ${count} other login${count === 1 ? '' : 's'}`,
      )
    return count
  })
}
