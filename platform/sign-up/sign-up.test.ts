import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { createPlan } from '@/platform/plans/plans'
import { setServerOpen } from '@/platform/servers/servers'
import { renameTenant } from '@/platform/tenants/change-tenant'
import { createInstallation, ENGINES } from '@/testing/installation'
import { PASSWORD } from '@/testing/password'
import { checkSubdomain, FROM_ONE_ADDRESS, signUp } from './sign-up'
import { setSignUp } from './sign-up-settings'

const from = (last) => new Headers({ host: 'localhost:3000', 'x-forwarded-for': `192.0.2.${last}` })
const form = (slug, email = 'founder@made.example') => ({ name: 'Made Up', slug, email, password: PASSWORD })

describe.each(ENGINES)('with the catalog on %s', (catalog) => {
  let installation, platform
  beforeAll(async () => {
    installation = await createInstallation({ catalog })
    platform = installation.platform
    await createPlan(installation, { name: 'trial', label: 'Trial', rateLimit: 60 })
    await setSignUp(installation, { on: true, plan: 'trial' })
  })
  afterAll(() => installation.close())

  test("a visitor becomes the admin of a tenant on the operator's terms, whatever else they send", async () => {
    const extra = { plan: 'default', package: 'globex', server: 'elsewhere', role: 'viewer' }
    const { tenant, url } = await signUp(platform, from(1), { ...form(' Mine '), ...extra })
    expect(tenant).toMatchObject({ slug: 'mine', plan: { name: 'trial' }, package: null })
    expect(url).toMatch(/^http:\/\/mine\.localhost:3000\/login\/handoff\?token=/)
    expect(await platform.catalog.db.user.findMany({ where: { realm: tenant.id } })).toMatchObject([
      { email: 'founder@made.example', role: 'admin' },
    ])
  })

  test('of two processes racing for a slug, one makes a tenant and the other is told that it is taken', async () => {
    const racers = [platform, await installation.secondProcess()]
    const before = await platform.catalog.db.database.count()
    const results = await Promise.allSettled(
      racers.map((one, index) => signUp(one, from(2 + index), form('raced', `r${index}@race.example`))),
    )
    expect(results.flatMap(({ reason }) => reason?.details.fields ?? [])).toEqual([
      { slug: '"raced" is taken. Choose another.' },
    ])
    expect(await platform.catalog.db.database.count()).toBe(before + 1)
    expect(await platform.catalog.db.user.count({ where: { email: { endsWith: '@race.example' } } })).toBe(1)
  })

  test("a renamed tenant's old slug is not free", async () => {
    const { tenant } = await installation.tenant()
    await renameTenant(installation, tenant, 'moved-on')
    await expect(checkSubdomain(platform, tenant.slug)).rejects.toThrow('is taken')
    await expect(signUp(platform, from(4), form(tenant.slug))).rejects.toThrow('is taken')
    await expect(checkSubdomain(platform, 'unused')).resolves.toBeUndefined()
  })

  test('one address gets only so many tenants, even at once, and its failures do not count', async () => {
    await expect(signUp(platform, from(5), { ...form('short'), password: 'x' })).rejects.toThrow('password')
    await setServerOpen(installation, 'local', false)
    await expect(signUp(platform, from(5), form('nowhere'))).rejects.toThrow('No new site can be created')
    await setServerOpen(installation, 'local', true)
    const tries = Array.from({ length: FROM_ONE_ADDRESS.attempts + 2 }, (_, index) =>
      signUp(platform, from(5), form(`many-${index}`)),
    )
    const refusals = (await Promise.allSettled(tries)).flatMap(({ reason }) => reason?.kind ?? [])
    expect(refusals).toEqual(['too-many-requests', 'too-many-requests'])
    await expect(signUp(platform, from(6), form('neighbour'))).resolves.toMatchObject({
      tenant: { slug: 'neighbour' },
    })
  })

  test('while it is off, nothing is created or disclosed', async () => {
    await setSignUp(installation, { on: false })
    await expect(signUp(platform, from(7), form('late'))).rejects.toMatchObject({ kind: 'not-found' })
    await expect(checkSubdomain(platform, 'mine')).rejects.toMatchObject({ kind: 'not-found' })
    expect(await setSignUp(installation, { on: true })).toEqual({ on: true, plan: 'trial' })
  })
})
