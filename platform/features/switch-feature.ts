import type { Catalog } from '@/platform/catalog/catalog'
import { Problem } from '@/platform/errors/problem'
import type { Acting } from '@/platform/platform'
import { changeTenant } from '@/platform/tenants/change-tenant'
import type { Tenant } from '@/platform/tenants/tenant'
import type { Features } from '@/platform/extension/registry'
import { featuresOf } from './tenant-features'

/** Whether some admin can use a way in. Single sign-on counts only once it has let one in. */
async function adminCanUse({ db }: Catalog, realm: string, way: 'password' | 'sso'): Promise<boolean> {
  const user = { realm, role: 'admin', disabled: false }
  if (way === 'password')
    return (await db.user.count({ where: { ...user, passwordHash: { not: null } } })) > 0
  return (
    (await db.ssoProvider.count({ where: { tenantId: realm } })) > 0 &&
    (await db.login.count({ where: { method: 'sso', expiresAt: { gt: new Date() }, user } })) > 0
  )
}

async function lockOut(
  catalog: Catalog,
  realm: string,
  before: Features,
  after: Features,
): Promise<string | undefined> {
  const [passwords, sso] = [after.isOn('account.login'), after.isOn('account.sso')]
  const closesPasswords = before.isOn('account.login') && !passwords
  const closesSso = before.isOn('account.sso') && !sso
  if ((closesPasswords || closesSso) && !passwords && !sso)
    return 'That stays on: without it, nobody could sign in.'
  if (closesPasswords && !(await adminCanUse(catalog, realm, 'sso')))
    return 'Passwords stay on until an admin is signed in by single sign-on. Otherwise everyone could be locked out.'
  if (closesSso && !(await adminCanUse(catalog, realm, 'password')))
    return 'Single sign-on stays on until an admin has a password. Otherwise every admin would be locked out.'
  return undefined
}

/** An admin's own switch. It can take away what the plan and operator allow, and give only that back. */
export async function switchFeature(
  acting: Acting,
  tenant: Tenant,
  path: string,
  on: boolean,
): Promise<Tenant> {
  const { platform } = acting
  const summary = `Switched ${path} ${on ? 'on' : 'off'}`
  return changeTenant(
    acting,
    tenant,
    { action: 'feature.switch', summary, log: 'tenant' },
    async (current) => {
      const before = await featuresOf(platform.application, current)
      const feature = before.find(path)
      if (!feature) throw new Problem('not-found', 'There is no such feature.')
      if (!feature.allowed)
        throw new Problem(
          'forbidden',
          `${feature.label} is not included for this site. Ask the operator for it.`,
        )
      const others = current.switchedOff.filter((other) => other !== path)
      const switchedOff = on ? others : [...others, path]
      const after = await featuresOf(platform.application, { ...current, switchedOff })
      const refusal = await lockOut(platform.catalog, current.id, before, after)
      if (refusal) throw new Problem('conflict', refusal)
      return { switchedOff }
    },
  )
}
