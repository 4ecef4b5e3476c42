import { Problem } from '@/platform/errors/problem'
import type { Acting, Platform } from '@/platform/platform'
import { changeTenant } from '@/platform/tenants/change-tenant'
import type { Tenant } from '@/platform/tenants/tenant'
import type { Features } from './feature-tree'
import { featuresOf } from './tenant-features'

/** Single sign-on counts as a way in only once it has let an admin in. */
async function adminUsesSso({ catalog }: Platform, realm: string): Promise<boolean> {
  const user = { realm, role: 'admin', disabled: false }
  return (await catalog.db.login.count({ where: { method: 'sso', expiresAt: { gt: new Date() }, user } })) > 0
}

async function checkWayIn(
  platform: Platform,
  tenant: Tenant,
  before: Features,
  after: Features,
): Promise<void> {
  const closes = (['account.login', 'account.sso'] as const).some(
    (way) => before.isOn(way) && !after.isOn(way),
  )
  if (!closes || after.isOn('account.login')) return
  if (!after.isOn('account.sso'))
    throw new Problem('conflict', 'That stays on: without it, nobody could sign in.')
  if (!(await adminUsesSso(platform, tenant.id))) {
    throw new Problem(
      'conflict',
      'Passwords stay on until an admin is signed in by single sign-on. Otherwise everyone could be locked out.',
    )
  }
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
      await checkWayIn(
        platform,
        current,
        before,
        await featuresOf(platform.application, { ...current, switchedOff }),
      )
      return { switchedOff }
    },
  )
}
