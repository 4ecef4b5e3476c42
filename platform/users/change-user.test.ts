import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { savePlan } from '@/platform/plans/plans'
import { EMPTY_QUERY } from '@/platform/query/query'
import { createInstallation, ENGINES, type Installation } from '@/testing/installation'
import { PASSWORD } from '@/testing/password'
import { removeUser, setDisabled, setRole } from './change-user'
import { listUsers } from './list-users'
import { inviteUser, sendAccessLink } from './send-link'
import { addUser } from './users'

describe.each(ENGINES)('users with the catalog on %s', (catalog) => {
  let site: Installation
  let elsewhere
  beforeAll(async () => {
    site = await createInstallation({ catalog })
    elsewhere = { platform: await site.secondProcess(), actor: 'elsewhere' }
    await savePlan(site, { name: 'three', label: 'Three', maxUsers: 3, rateLimit: 0 })
  })
  afterAll(() => site.close())

  const newRealm = async (plan?: string) => (await site.tenant('sqlite', { plan })).tenant.id
  const admin = (realm, name) =>
    addUser(site, realm, { email: `${name}@example.com`, role: 'admin', password: PASSWORD })
  const WAYS_OUT = {
    demoted: (acting, user) => setRole(acting, user, 'member'),
    disabled: (acting, user) => setDisabled(acting, user, true),
    removed: (acting, user) => removeUser(acting, user),
  }

  test.each(Object.keys(WAYS_OUT))('of admins %s at once by two processes, one stays', async (way) => {
    const realm = await newRealm()
    const admins = await Promise.all(['a', 'b', 'c', 'd'].map((name) => admin(realm, name)))
    const outcomes = await Promise.allSettled(
      admins.map((user, n) => WAYS_OUT[way](n % 2 ? site : elsewhere, user)),
    )
    expect(
      outcomes.flatMap((outcome) => (outcome.status === 'rejected' ? [outcome.reason.message] : [])),
    ).toEqual([expect.stringContaining('is the last admin')])
    expect(
      await site.platform.catalog.db.user.count({ where: { realm, role: 'admin', disabled: false } }),
    ).toBe(1)
  })

  test('an admin who is only invited does not free the last one', async () => {
    const realm = await newRealm()
    const last = await admin(realm, 'last')
    await inviteUser(site, realm, { email: 'invited@example.com', role: 'admin' })
    await expect(removeUser(site, last)).rejects.toThrow('is the last admin')
  })

  test("invitations made at once stop at the plan's limit, and so does enabling", async () => {
    const realm = await newRealm('three')
    const resting = await addUser(site, realm, { email: 'resting@example.com' })
    await setDisabled(site, resting, true)
    await Promise.allSettled(
      [1, 2, 3, 4, 5, 6].map((n) =>
        inviteUser(n % 2 ? site : elsewhere, realm, { email: `u${n}@example.com` }),
      ),
    )
    expect((await listUsers(site.platform, realm, EMPTY_QUERY)).seats).toEqual({ taken: 3, allowed: 3 })
    await expect(setDisabled(site, resting, false)).rejects.toThrow('The Three plan allows 3 users.')
  })

  test("one realm neither lists nor reaches another's user", async () => {
    const [realm, other] = [await newRealm(), await newRealm()]
    await inviteUser(site, realm, { email: 'ours@example.com', name: 'Émile' })
    const { id } = await addUser(site, other, { email: 'theirs@example.com', name: 'Emile' })
    const { rows } = await listUsers(site.platform, realm, { ...EMPTY_QUERY, search: 'emile' })
    expect(rows).toMatchObject([{ email: 'ours@example.com', invited: true, disabled: false }])
    expect(rows[0]).not.toHaveProperty('passwordHash')
    for (const reach of [...Object.values(WAYS_OUT), sendAccessLink])
      await expect(reach(site, { realm, id })).rejects.toMatchObject({ kind: 'not-found' })
  })
})
