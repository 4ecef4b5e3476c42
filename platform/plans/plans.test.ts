import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { featuresOf } from '@/platform/features/tenant-features'
import { setSignUp } from '@/platform/sign-up/sign-up-settings'
import { setTenantPlan } from '@/platform/tenants/change-tenant'
import { requireTenant } from '@/platform/tenants/find-tenant'
import { addUser } from '@/platform/users/users'
import { createInstallation, ENGINES } from '@/testing/installation'
import { planFeatures, withChoices } from './plan-features'
import { changePlan, createPlan, deletePlan, listPlans, requirePlan, typedLimit } from './plans'

test.each([
  ['12', 12],
  [' 1,200 ', 1200],
  ['0', 0],
  ['', NaN],
  ['1,2', NaN],
  ['1.000', NaN],
  ['1e3', NaN],
  ['-1', NaN],
])('the limit typed as "%s" is %d', (text, limit) => expect(typedLimit(text)).toBe(limit))

describe.each(ENGINES)('with the catalog on %s', (catalog) => {
  let installation
  beforeAll(async () => void (installation = await createInstallation({ catalog })))
  afterAll(() => installation.close())
  const create = (name, terms = {}) => createPlan(installation, { name, label: name, rateLimit: 0, ...terms })

  test("a change to a plan reaches its tenants in another process's cache", async () => {
    await create('team')
    const { tenant } = await installation.tenant('sqlite', { plan: 'team' })
    const other = await installation.secondProcess()
    const mayExport = async () =>
      (await featuresOf(other.application, await requireTenant(other, tenant.id))).isOn('jobs.export')
    expect(await mayExport()).toBe(true)
    await changePlan(installation, 'team', (plan) => ({ ...plan, features: { jobs: false } }))
    await installation.platform.catalog.settled()
    expect(await mayExport()).toBe(false)
  })

  test('users added at once stop at the limit, and a lowered limit removes nobody', async () => {
    await create('pair', { maxUsers: 2 })
    const { tenant } = await installation.tenant('sqlite', { plan: 'pair' })
    const add = (name) => addUser(installation, tenant.id, { email: `${name}@pair.example` })
    const results = await Promise.allSettled(['a', 'b', 'c', 'd'].map(add))
    expect(results.filter(({ status }) => status === 'fulfilled')).toHaveLength(2)
    await changePlan(installation, 'pair', (plan) => ({ ...plan, maxUsers: 1 }))
    await expect(add('e')).rejects.toThrow('allows 1 user')
    expect(await installation.platform.catalog.db.user.count({ where: { realm: tenant.id } })).toBe(2)
  })

  test('a name in use, an unknown feature or a bad limit is refused, and nothing is saved', async () => {
    const before = await listPlans(installation.platform)
    await expect(create('default')).rejects.toThrow('already a plan called default')
    await expect(create('typo', { features: { jbos: false } })).rejects.toThrow('no feature jbos')
    await expect(create('none', { maxUsers: 0 })).rejects.toThrow('maxUsers: Give a whole number from 1')
    await expect(changePlan(installation, 'absent', (plan) => plan)).rejects.toThrow('no plan called absent')
    expect(await listPlans(installation.platform)).toEqual(before)
  })

  test('a plan is deleted only when nothing needs it', async () => {
    await create('brief')
    const { tenant } = await installation.tenant('sqlite', { plan: 'brief' })
    await setSignUp(installation, { plan: 'brief' })
    await expect(deletePlan(installation, 'default')).rejects.toThrow('default plan')
    await expect(deletePlan(installation, 'brief')).rejects.toThrow('tenants are on it')
    await setTenantPlan(installation, tenant, 'default')
    await expect(deletePlan(installation, 'brief')).rejects.toThrow('sign-up')
    await setSignUp(installation, { plan: 'default' })
    await deletePlan(installation, 'brief')
    await expect(requirePlan(installation.platform, 'brief')).rejects.toThrow('no plan called brief')
  })

  test("a plan keeps only what departs from the defaults, and a child's setting outlives its parent being off", async () => {
    const { application } = installation.platform
    const choices = { jobs: false, 'jobs.edit': true, api: true, 'account.register': true }
    const settings = withChoices(
      await planFeatures(application),
      { api: false, 'jobs.export': false },
      choices,
    )
    expect(settings).toEqual({ jobs: false, 'jobs.export': false, 'account.register': true })
    const left = (await planFeatures(application, settings)).filter(({ included }) => !included)
    expect(left.map(({ path }) => path)).toEqual(['jobs', 'jobs.export'])
  })
})
