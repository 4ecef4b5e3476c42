import type { SsoProvider, User } from '@/generated/catalog-sqlite/client'
import type { Platform } from '@/platform/platform'
import { isOnFor } from '@/platform/users/realm-site'

/** The methods of login that a required provider rules out. */
export const PASSWORD_METHODS = ['password', 'link']

/** The realm's provider, if it has one and the feature is on. Its secret is still encrypted. */
export async function activeSso(platform: Platform, realm: string): Promise<SsoProvider | null> {
  const { provider = null } =
    (await platform.catalog.cached(
      `sso:${realm}`,
      // Wrapped, since a cached null would be looked up again after every change to any tenant.
      async (db) => ({ provider: await db.ssoProvider.findUnique({ where: { tenantId: realm } }) }),
      () => realm,
    )) ?? {}
  return provider && (await isOnFor(platform, realm, 'account.sso')) ? provider : null
}

/** Admins keep their passwords, so that a broken provider cannot lock out those who can mend its settings. */
export async function mustUseSso(platform: Platform, user: Pick<User, 'realm' | 'role'>): Promise<boolean> {
  return user.role !== 'admin' && (await activeSso(platform, user.realm))?.required === true
}

/** Signs out whoever came in by password and now must use single sign-on. Call it inside `catalog.change`. */
export async function endPasswordLogins(platform: Platform, realm: string): Promise<void> {
  if (!(await activeSso(platform, realm))?.required) return
  await platform.catalog.db.login.deleteMany({
    where: { method: { in: PASSWORD_METHODS }, user: { realm, role: { not: 'admin' } } },
  })
}
