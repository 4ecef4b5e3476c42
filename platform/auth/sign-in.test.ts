import { afterAll, afterEach, beforeAll, describe, expect, test, vi } from 'vitest'
import { setFeature } from '@/platform/features/set-feature'
import { addHost, setPrimaryHost } from '@/platform/hosts/custom-hosts'
import { deleteTenant } from '@/platform/tenants/delete-tenant'
import { requireTenant } from '@/platform/tenants/find-tenant'
import { removeUser, setDisabled, setPassword } from '@/platform/users/change-user'
import { endOtherLogins } from '@/platform/users/own-account'
import { changeOwnPassword } from '@/platform/users/own-credentials'
import { OPERATOR_REALM } from '@/platform/users/realm'
import { addUser } from '@/platform/users/users'
import { createInstallation, ENGINES, type Installation } from '@/testing/installation'
import { PASSWORD } from '@/testing/password'
import { checkPassword } from './check-password'
import { acceptHandoff, handoffPath } from './handoff'
import { findLogin, startLogin } from './logins'
import { signInAs } from './sign-in-as'

const visitor = { address: '192.0.2.1', userAgent: 'test' }
const tokenIn = (url) => new URL(url, 'http://here.invalid').searchParams.get('token') ?? ''
const minutesPass = (minutes) => vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + minutes * 60_000 })

describe.each(ENGINES)('sign-in with the catalog on %s', (catalog) => {
  let site: Installation
  beforeAll(async () => void (site = await createInstallation({ catalog })))
  afterAll(() => site.close())
  afterEach(() => void vi.useRealTimers())

  async function account(email?: string, password = PASSWORD) {
    const { tenant } = await site.tenant()
    return {
      tenant,
      user: await addUser(site, tenant.id, { email: email ?? `user@${tenant.slug}.example`, password }),
    }
  }
  const attempt = (realm, email, password, address = visitor.address) =>
    checkPassword(site.platform, { realm, email, password, visitor: { ...visitor, address } }).then(
      (users) => `opened ${users.length}`,
      (error) => error.message,
    )
  const accept = (realm, url) => acceptHandoff(site.platform, realm, tokenIn(url), visitor)
  const signedIn = async (user) =>
    (await findLogin(site.platform, await startLogin(site.platform, user, { method: 'password' }, visitor)))!

  test('a wrong password, an unknown address, a disabled user and passwords switched off all read the same', async () => {
    const [{ user }, disabled, off] = [await account(), await account(), await account()]
    expect(user.passwordHash).toMatch(/^\$argon2id\$/)
    await setDisabled(site, disabled.user, true)
    await setFeature(site, off.tenant, 'account.login', false)
    const refusals = await Promise.all([
      attempt(user.realm, user.email, 'wrong'),
      attempt(user.realm, 'nobody\0@example.com', PASSWORD),
      attempt(disabled.user.realm, disabled.user.email, PASSWORD),
      attempt(null, off.user.email, PASSWORD),
    ])
    expect(new Set(refusals)).toEqual(new Set(['That email and password do not match an account.']))
  })

  test.each(['user', 'nobody'])('of many guesses at once for %s@, ten are tried', async (name) => {
    const { tenant } = await account()
    const guesses = Array.from({ length: 14 }, () =>
      attempt(tenant.id, `${name}@${tenant.slug}.example`, 'wrong'),
    )
    expect((await Promise.all(guesses)).filter((message) => message.includes('do not match'))).toHaveLength(
      10,
    )
  })

  test('successes are not throttled, unless each is also a guess at another account of that address', async () => {
    const { user } = await account()
    for (let n = 0; n < 11; n++) expect(await attempt(null, user.email, PASSWORD)).toBe('opened 1')
    await account(user.email, 'a password of my own')
    for (let n = 0; n < 10; n++)
      expect(await attempt(null, user.email, 'a password of my own')).toBe('opened 1')
    expect(await attempt(null, user.email, 'a password of my own')).toMatch(/^Too many attempts/)
  })

  test('of several browsers with one hand-off, one gets in', async () => {
    const { user } = await account()
    const path = await handoffPath(site.platform, user, { method: 'password' })
    const outcomes = await Promise.allSettled([1, 2, 3, 4].map(() => accept(user.realm, path)))
    expect(outcomes.filter(({ status }) => status === 'fulfilled')).toHaveLength(1)
  })

  test('a hand-off lapses after two minutes, and one made from a password since changed never works', async () => {
    const { user } = await account()
    const early = await handoffPath(site.platform, user, { method: 'password' })
    minutesPass(2.1)
    await expect(accept(user.realm, early)).rejects.toThrow('used or has expired')
    await setPassword(site, user, 'another-password')
    await expect(
      accept(user.realm, await handoffPath(site.platform, user, { method: 'password' })),
    ).rejects.toThrow('used or has expired')
  })

  test("a tenant with a deleted tenant's slug accepts none of its logins or hand-offs", async () => {
    const { tenant, user } = await account()
    const { login } = await signedIn(user)
    const path = await handoffPath(site.platform, user, { method: 'password' })
    await deleteTenant(site, tenant)
    const { id } = (await site.tenant('sqlite', { slug: tenant.slug })).tenant
    await addUser(site, id, { email: user.email, password: PASSWORD })
    for (const realm of [id, tenant.id])
      expect(await findLogin(site.platform, { realm, loginId: login.id })).toBeNull()
    await expect(accept(id, path)).rejects.toThrow('used or has expired')
  })

  test("a user can end their own logins and nobody else's", async () => {
    const { user } = await account()
    const [mine, second, theirs] = [
      await signedIn(user),
      await signedIn(user),
      await signedIn((await account()).user),
    ]
    expect(await endOtherLogins(site.platform, mine, theirs.login.id)).toBe(0)
    expect(await endOtherLogins(site.platform, mine)).toBe(1)
    const alive = ({ realm, login }) => findLogin(site.platform, { realm, loginId: login.id }).then(Boolean)
    expect(await Promise.all([mine, second, theirs].map(alive))).toEqual([true, false, true])
  })

  describe('as a user, by an operator', () => {
    beforeAll(() => addUser(site, OPERATOR_REALM, { email: 'staying@example.com', password: PASSWORD }))

    async function impersonation() {
      const { user } = await account()
      const operator = await addUser(site, OPERATOR_REALM, { email: `operator-${user.email}` })
      const ask = () => signInAs({ ...site, actor: operator.email }, new Headers(), user)
      return { user, operator, ask, claim: await accept(user.realm, await ask()) }
    }

    test('lasts 30 minutes, names the operator, and cannot change the password even knowing it', async () => {
      const { user, operator, claim } = await impersonation()
      const principal = (await findLogin(site.platform, claim))!
      expect(principal.label).toBe(`${operator.email} as ${user.email}`)
      await expect(
        changeOwnPassword(site.platform, principal, {
          currentPassword: PASSWORD,
          password: 'another-password',
        }),
      ).rejects.toMatchObject({ kind: 'forbidden' })
      minutesPass(25)
      expect(await findLogin(site.platform, claim)).not.toBeNull()
      minutesPass(5.1)
      expect(await findLogin(site.platform, claim)).toBeNull()
    })

    test("goes to the subdomain, even if the tenant's own host is its primary", async () => {
      const { user, ask } = await impersonation()
      const tenant = await requireTenant(site.platform, user.realm)
      await addHost(site, tenant, 'own.example.test')
      await setPrimaryHost(site, tenant, 'own.example.test')
      expect(new URL(await ask()).hostname).toBe(`${tenant.slug}.localhost`)
    })

    test.each([
      ['is removed', (operator) => removeUser(site, operator)],
      ['gets a new password', (operator) => setPassword(site, operator, 'another-password')],
    ])('ends, with any unused hand-off, when the operator %s', async (_, change) => {
      const { user, operator, ask, claim } = await impersonation()
      const unused = await ask()
      expect(await findLogin(site.platform, claim)).not.toBeNull()
      await change(operator)
      expect(await findLogin(site.platform, claim)).toBeNull()
      await expect(accept(user.realm, unused)).rejects.toThrow('used or has expired')
    })
  })
})
