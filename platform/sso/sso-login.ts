import type { SsoProvider, User } from '@/generated/catalog-sqlite/client'
import { audit } from '@/platform/audit/audit'
import { startLogin, type LoginClaim } from '@/platform/auth/logins'
import type { Visitor } from '@/platform/auth/visitor'
import type { Platform } from '@/platform/platform'
import type { Role } from '@/platform/users/roles'
import { hasFreeSeat, insertUser, prepareUser } from '@/platform/users/users'
import type { Identity } from './identity'
import { SSO_REFUSALS, type SsoRefusal } from './refusals'
import { activeSso } from './requirement'

/** The subject decides. The address only finds the account the first time, since addresses get given to others. */
async function userFor(
  platform: Platform,
  provider: SsoProvider,
  identity: Identity,
): Promise<User | SsoRefusal> {
  const { db } = platform.catalog
  const { tenantId: realm, newUserRole, domains } = provider
  const { subject, email, name } = identity
  const known = await db.user.findFirst({ where: { realm, ssoSubject: subject } })
  if (known) return known
  if (!email) return 'no-address'
  const named = await db.user.findFirst({ where: { realm, email } })
  if (named) return named.ssoSubject === null ? named : 'other-identity'
  const welcome = domains === '' || domains.split(' ').some((domain) => email.endsWith(`@${domain}`))
  if (!newUserRole || !welcome) return 'no-account'
  if (!(await hasFreeSeat(platform, realm))) return 'no-seat'
  return insertUser(
    { platform, actor: email },
    realm,
    await prepareUser({ email, name, role: newUserRole as Role }),
  )
}

/** Signs in whoever `vouching` has named, making their account if the tenant wants that. */
export function startSsoLogin(
  platform: Platform,
  vouching: SsoProvider,
  identity: Identity,
  visitor: Visitor,
): Promise<LoginClaim | SsoRefusal> {
  const realm = vouching.tenantId
  async function refuse(refusal: SsoRefusal): Promise<SsoRefusal> {
    const actor = identity.email ?? 'unknown'
    await audit(
      { platform, actor },
      realm,
      'login.refused',
      `Single sign-on was refused: ${SSO_REFUSALS[refusal]}`,
    )
    return refusal
  }
  return platform.catalog.change(realm, async (db) => {
    const provider = await activeSso(platform, realm)
    if (provider?.issuer !== vouching.issuer) return refuse('no-account')
    const user = await userFor(platform, provider, identity)
    if (typeof user === 'string') return refuse(user)
    if (user.disabled) return refuse('disabled')
    await db.user.update({ where: { id: user.id }, data: { ssoSubject: identity.subject } })
    await db.token.deleteMany({ where: { userId: user.id, purpose: 'invitation' } })
    return startLogin(platform, user, { method: 'sso' }, visitor)
  })
}
