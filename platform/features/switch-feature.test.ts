import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest'
import { startLogin } from '@/platform/auth/logins'
import { savePlan } from '@/platform/plans/plans'
import { setTenantPlan } from '@/platform/tenants/change-tenant'
import { requireTenant } from '@/platform/tenants/find-tenant'
import { insertUser } from '@/platform/users/users'
import { createInstallation, ENGINES } from '@/testing/installation'
import { setFeature } from './set-feature'
import { switchFeature } from './switch-feature'
import { featuresOf } from './tenant-features'

describe.each(ENGINES)("an admin's switches in a %s catalog", (catalog) => {
  let acting, tenant
  const turn = (path, on) => switchFeature(acting, tenant, path, on)
  const isOn = async (path) =>
    (await featuresOf(acting.platform.application, await requireTenant(acting.platform, tenant.id))).isOn(
      path,
    )
  async function signInBySso(role, passwordHash = 'hash') {
    const provider = {
      label: 'Provider',
      issuer: 'https://id.example',
      clientId: 'a',
      clientSecret: 'b',
      required: false,
      domains: '',
    }
    const where = { tenantId: tenant.id }
    await acting.platform.catalog.db.ssoProvider.upsert({
      where,
      create: { ...where, ...provider },
      update: {},
    })
    const user = await insertUser(acting, tenant.id, {
      email: `${role}@a.example`,
      name: role,
      role,
      passwordHash,
    })
    await startLogin(acting.platform, user, { method: 'sso' }, { address: '', userAgent: '' })
  }

  beforeAll(async () => void (acting = await createInstallation({ catalog })))
  beforeEach(async () => void ({ tenant } = await acting.tenant()))
  afterAll(() => acting.close())

  test('a parent takes its children along, and gives them back as they were', async () => {
    await Promise.all([turn('jobs.export', false), turn('jobs', false)])
    expect(await isOn('jobs.edit')).toBe(false)
    await turn('jobs', true)
    expect([await isOn('jobs.edit'), await isOn('jobs.export')]).toEqual([true, false])
  })

  test('nothing withheld by the default, the plan or the operator can be switched on', async () => {
    await savePlan(acting, { name: 'small', label: 'Small', features: { devices: false }, rateLimit: 0 })
    await setTenantPlan(acting, tenant, 'small')
    await setFeature(acting, tenant, 'api', false)
    for (const path of ['account.register', 'devices', 'devices.edit', 'api']) {
      await expect(turn(path, true)).rejects.toMatchObject({ kind: 'forbidden' })
      expect(await isOn(path)).toBe(false)
    }
    await expect(turn('__proto__', true)).rejects.toMatchObject({ kind: 'not-found' })
  })

  test('passwords stay on until an admin has come in by single sign-on, which then stays on', async () => {
    await signInBySso('member')
    await expect(turn('account.login', false)).rejects.toThrow('Passwords stay on')
    await signInBySso('admin')
    await expect(turn('account', false)).rejects.toThrow('nobody could sign in')
    await turn('account.login', false)
    await expect(turn('account.sso', false)).rejects.toThrow('nobody could sign in')
    await setFeature(acting, tenant, 'account.login', null)
    expect(await isOn('account.login')).toBe(true)
  })

  test('a way in that no admin can use does not count', async () => {
    await signInBySso('admin', null)
    await expect(turn('account.sso', false)).rejects.toThrow('until an admin has a password')
    await acting.platform.catalog.db.ssoProvider.delete({ where: { tenantId: tenant.id } })
    await expect(turn('account.login', false)).rejects.toThrow('Passwords stay on')
  })

  test('two admins cannot each close one way in at once', async () => {
    await signInBySso('admin')
    await Promise.allSettled([turn('account.login', false), turn('account.sso', false)])
    expect([await isOn('account.login'), await isOn('account.sso')].sort()).toEqual([false, true])
  })
})
