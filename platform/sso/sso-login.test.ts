import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { mayUsePassword } from '@/platform/auth/check-password'
import { findLogin, startLogin } from '@/platform/auth/logins'
import { setFeature } from '@/platform/features/set-feature'
import { savePlan } from '@/platform/plans/plans'
import { setDisabled, setRole } from '@/platform/users/change-user'
import { choosePassword } from '@/platform/users/password-links'
import { inviteUser, sendAccessLink } from '@/platform/users/send-link'
import { addUser } from '@/platform/users/users'
import { startIdentityProvider, type IdentityProvider } from '@/testing/identity-provider'
import { createInstallation, ENGINES, type Installation } from '@/testing/installation'
import { PASSWORD } from '@/testing/password'
import { activeSso } from './requirement'
import { startSsoLogin } from './sso-login'
import { readSso, removeSso, saveSso } from './sso-settings'

const visitor = { address: '192.0.2.1', userAgent: '' }

describe.each(ENGINES)('single sign-on with the catalog on %s', (catalog) => {
  let site: Installation
  let providers: IdentityProvider[]
  beforeAll(async () => {
    site = await createInstallation({ catalog, env: { FREEHOLD_SSO_PRIVATE_NETWORKS: '127.0.0.1' } })
    providers = await Promise.all([1, 2].map(() => startIdentityProvider([])))
    await savePlan(site, { name: 'three', label: 'Three', maxUsers: 3, rateLimit: 0 })
  })
  afterAll(() => Promise.all([site, ...providers].map((part) => part.close())))

  async function setUp(settings = {}) {
    const { tenant } = await site.tenant('sqlite', { plan: 'three' })
    const { issuer, clientId, clientSecret } = providers[0]!
    const save = (changes) =>
      saveSso(site, tenant, { label: 'Company', issuer, clientId, clientSecret, ...changes })
    await save(settings)
    return {
      tenant,
      save,
      add: (name, role) =>
        addUser(site, tenant.id, { email: `${name}@example.com`, role, password: PASSWORD }),
      async signOn(subject, email?) {
        const provider = (await activeSso(site.platform, tenant.id))!
        const outcome = await startSsoLogin(site.platform, provider, { subject, email }, visitor)
        return typeof outcome === 'string' ? outcome : (await findLogin(site.platform, outcome))?.email
      },
    }
  }

  test('the secret is stored encrypted, never read back, and kept only for the same issuer', async () => {
    const { tenant, save } = await setUp()
    await save({ clientSecret: undefined, label: 'Renamed' })
    const stored = (await activeSso(site.platform, tenant.id))!
    expect(JSON.stringify(stored)).not.toContain('only+for')
    expect(site.platform.secret.unseal(stored.clientSecret)).toBe(providers[0]!.clientSecret)
    expect(await readSso(site.platform, tenant)).not.toHaveProperty('clientSecret')
    await expect(save({ clientSecret: undefined, issuer: providers[1]!.issuer })).rejects.toThrow(
      'Give the client secret',
    )
  })

  test('an account is found by its address once, and by its subject from then until the issuer changes', async () => {
    const { add, signOn, save } = await setUp()
    const user = await add('pat', 'member')
    expect(await signOn('one')).toBe('no-address')
    expect(await signOn('one', user.email)).toBe(user.email)
    expect(await signOn('one', 'renamed@example.com')).toBe(user.email)
    expect(await signOn('two', user.email)).toBe('other-identity')
    await save({ issuer: providers[1]!.issuer })
    expect(await signOn('one', 'stranger@example.com')).toBe('no-account')
    await setDisabled(site, user, true)
    expect(await signOn('two', user.email)).toBe('disabled')
  })

  test("newcomers join from the listed domains only, and no further than the plan's limit", async () => {
    const { signOn } = await setUp({ newUserRole: 'viewer', domains: '@Example.com, example.org' })
    expect(await signOn('x', 'x@notexample.com')).toBe('no-account')
    const outcomes = await Promise.all(
      ['a', 'b', 'c', 'd', 'e'].map((name) => signOn(name, `${name}@example.com`)),
    )
    expect(outcomes.filter((outcome) => outcome?.endsWith('@example.com'))).toHaveLength(3)
    expect(outcomes.filter((outcome) => outcome === 'no-seat')).toHaveLength(2)
  })

  test('requiring it closes every way in by password to all but admins, while the feature is on', async () => {
    const { tenant, add, save } = await setUp()
    const users = [
      await add('member', 'member'),
      await add('first', 'admin'),
      await add('second', 'admin'),
    ] as const
    const byPassword = (user) => startLogin(site.platform, user, { method: 'password' }, visitor)
    const claims = await Promise.all(users.map(byPassword))
    const alive = () => Promise.all(claims.map((claim) => findLogin(site.platform, claim).then(Boolean)))
    const token = (await sendAccessLink(site, users[0])).unsent?.url.split('=')[1] ?? ''

    await save({ required: true })
    expect(await alive()).toEqual([false, true, true])
    await expect(
      choosePassword(site.platform, { realm: tenant.id, purpose: 'reset', token }, { password: PASSWORD }),
    ).rejects.toThrow('may not sign in with a password')
    await setRole(site, users[2], 'viewer')
    expect(await alive()).toEqual([false, true, false])
    await expect(byPassword(users[2])).rejects.toThrow('cannot sign in')

    await setFeature(site, tenant, 'account.sso', false)
    expect(await mayUsePassword(site.platform, users[0])).toBe(true)
    claims[0] = await byPassword(users[0])
    expect(await alive()).toEqual([true, true, false])
    await setFeature(site, tenant, 'account.sso', true)
    expect(await alive()).toEqual([false, true, false])
  })

  test('where it is required an invitation leads to the sign-in page', async () => {
    const { tenant } = await setUp({ required: true })
    expect((await inviteUser(site, tenant.id, { email: 'new@example.com' })).unsent?.url).toMatch(/\/login$/)
  })

  test('it cannot be removed or replaced while it is the only way in', async () => {
    const { tenant, save } = await setUp()
    await setFeature(site, tenant, 'account.login', false)
    await expect(removeSso(site, tenant)).rejects.toThrow('Nobody could sign in')
    await expect(save({ clientId: 'mistyped' })).rejects.toThrow('Nobody could sign in')
    await save({ label: 'Renamed' })
    expect(await readSso(site.platform, tenant)).toMatchObject({
      label: 'Renamed',
      clientId: providers[0]!.clientId,
    })
  })
})
