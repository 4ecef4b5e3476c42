import { afterAll, afterEach, beforeAll, describe, expect, test, vi } from 'vitest'
import { findLogin, startLogin } from '@/platform/auth/logins'
import { hashSecret } from '@/platform/auth/tokens'
import { addHost, setPrimaryHost } from '@/platform/hosts/custom-hosts'
import { outboxEmptied } from '@/platform/mail/outbox'
import { savePlan } from '@/platform/plans/plans'
import { createInstallation, ENGINES, type Installation } from '@/testing/installation'
import { startMailServer, type MailServer } from '@/testing/mail-server'
import { PASSWORD } from '@/testing/password'
import { setDisabled } from './change-user'
import { confirmEmailChange, requestEmailChange } from './own-credentials'
import { choosePassword, requestReset } from './password-links'
import { OPERATOR_REALM } from './realm'
import { completeRegistration, requestRegistration } from './registration'
import { inviteUser, sendAccessLink } from './send-link'
import { addUser } from './users'

const SPENT = 'has been used or has expired'

describe.each(ENGINES)('mailed links with the catalog on %s', (catalog) => {
  let site: Installation
  let mail: MailServer
  beforeAll(async () => {
    mail = await startMailServer()
    site = await createInstallation({
      catalog,
      env: { FREEHOLD_SMTP_URL: mail.url, FREEHOLD_ROOT_DOMAIN: 'example.net' },
    })
    await savePlan(site, {
      name: 'open',
      label: 'Open',
      maxUsers: 2,
      rateLimit: 0,
      features: { 'account.register': true },
    })
  })
  afterAll(async () => {
    await site.close()
    await mail.close()
  })
  afterEach(() => void vi.useRealTimers())

  async function setUp(name?: string) {
    const { tenant } = await site.tenant('sqlite', { plan: 'open', name })
    const at = (local) => `${local}@${tenant.slug}.example`
    const user = await addUser(site, tenant.id, { email: at('user'), password: PASSWORD })
    const visitor = { address: tenant.slug, userAgent: '' }
    const sent = async (asking, email) => {
      await asking
      await outboxEmptied(site.platform)
      return mail.to(email).at(-1)
    }
    return {
      ...{ tenant, realm: tenant.id, at, user, visitor },
      forget: (email, realm = tenant.id) => sent(requestReset(site.platform, realm, email, visitor), email),
      register: (email) => sent(requestRegistration(site.platform, tenant, email, visitor), email),
    }
  }
  const choose = (realm, purpose, { token }: { token?: string } = {}, password = 'a newer password') =>
    choosePassword(site.platform, { realm, purpose, token: token ?? '' }, { password })

  test("an invitation comes in the tenant's name, as text, with a link on its primary host that is stored hashed", async () => {
    const { tenant, realm, at } = await setUp('Nuts & <b>Bolts</b>')
    await setPrimaryHost(site, tenant, await addHost(site, tenant, 'portal.example.org'))
    expect(await inviteUser(site, realm, { email: at('new') })).toEqual({ email: at('new') })
    const { head, body, link, token } = mail.to(at('new'))[0]!
    expect(head).toContain('From: "Nuts & <b>Bolts</b>" <no-reply@example.net>')
    expect(body.slice(body.indexOf('<html'))).not.toContain('<b>')
    expect(link).toBe(`https://portal.example.org/login/invitation?token=${token}`)
    const stored = await site.platform.catalog.db.token.findMany({ where: { realm } })
    expect(stored).toMatchObject([{ hash: hashSecret(token) }])
    expect(JSON.stringify(stored)).not.toContain(token)
  })

  test('the admin gets a working link when the mail server refuses, until another invitation replaces it', async () => {
    const { realm, at } = await setUp()
    const tokenOf = ({ unsent }: { unsent?: { url: string } }) => ({ token: unsent?.url.split('=')[1] })
    const first = await inviteUser(site, realm, { email: at('bounce') })
    expect(first.unsent?.reason).toBe('mail-failed')
    const second = await sendAccessLink(site, { realm, id: at('bounce') })
    await expect(choose(realm, 'invitation', tokenOf(first))).rejects.toThrow(SPENT)
    expect((await choose(realm, 'invitation', tokenOf(second))).email).toBe(at('bounce'))
  })

  test('a reset survives misuse, works once among racers, and ends logins and other resets', async () => {
    const { realm, user, forget, visitor } = await setUp()
    const claim = await startLogin(site.platform, user, { method: 'password' }, visitor)
    const [older, link] = [await forget(user.email), await forget(user.email)]
    await expect(choose((await setUp()).realm, 'reset', link)).rejects.toThrow(SPENT)
    await expect(choose(realm, 'invitation', link)).rejects.toThrow(SPENT)
    await expect(choose(realm, 'reset', link, 'short')).rejects.toThrow('at least 8')
    const outcomes = await Promise.allSettled([1, 2, 3].map(() => choose(realm, 'reset', link)))
    expect(outcomes.filter(({ status }) => status === 'fulfilled')).toHaveLength(1)
    await expect(choose(realm, 'reset', older)).rejects.toThrow(SPENT)
    expect(await findLogin(site.platform, claim)).toBeNull()
  })

  test('a reset lapses after two hours', async () => {
    const { realm, user, forget } = await setUp()
    const link = await forget(user.email)
    expect(link?.body).toContain('within 2 hours')
    vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 121 * 60_000 })
    await expect(choose(realm, 'reset', link)).rejects.toThrow(SPENT)
  })

  test('disabling a user voids their link for good, and they are sent no other', async () => {
    const { realm, user, forget } = await setUp()
    const link = await forget(user.email)
    await setDisabled(site, user, true)
    await forget(user.email)
    expect(mail.to(user.email)).toHaveLength(1)
    await setDisabled(site, user, false)
    await expect(choose(realm, 'reset', link)).rejects.toThrow(SPENT)
  })

  test.each(['forget', 'register'])(
    'asking to %s is answered and throttled alike with and without an account',
    async (flow) => {
      const world = await setUp()
      for (const email of [world.user.email, world.at('nobody')]) {
        for (let n = 0; n < 5; n++) await world[flow](email)
        await expect(world[flow](email)).rejects.toThrow('Too many attempts')
      }
      expect(mail.to(world.at('nobody'))).toHaveLength(flow === 'forget' ? 0 : 5)
    },
  )

  test("a reset asked for on the root host leads to the user's own tenant", async () => {
    const { tenant, user, forget } = await setUp()
    expect((await forget(user.email, OPERATOR_REALM))?.link).toContain(
      `https://${tenant.slug}.example.net/login/reset`,
    )
  })

  test("registration makes a viewer only once the address is confirmed, within the plan's limit", async () => {
    const { tenant, realm, at, user, register } = await setUp()
    expect(await register(user.email)).toMatchObject({
      token: '',
      body: expect.stringContaining('already has an account'),
    })
    const [first, second] = [await register(at('first')), await register(at('second'))]
    expect(await site.platform.catalog.db.user.count({ where: { realm } })).toBe(1)
    const complete = (link) => completeRegistration(site.platform, tenant, link.token, { password: PASSWORD })
    expect(await complete(first)).toMatchObject({ email: at('first'), role: 'viewer' })
    await expect(complete(first)).rejects.toThrow(SPENT)
    await expect(complete(second)).rejects.toThrow('no room for another user')
    await setDisabled(site, user, true)
    expect((await complete(second)).email).toBe(at('second'))
  })

  test('a new address takes the password and a confirmation, and voids links sent to the old one', async () => {
    const { realm, at, user, visitor, forget } = await setUp()
    const principal = await findLogin(
      site.platform,
      await startLogin(site.platform, user, { method: 'password' }, visitor),
    )
    const ask = (currentPassword) =>
      requestEmailChange(site.platform, principal!, { email: at('moved'), currentPassword })
    await expect(ask('wrong')).rejects.toThrow('not your current password')
    await ask(PASSWORD)
    const reset = await forget(user.email)
    await confirmEmailChange(site.platform, realm, mail.to(at('moved'))[0]!.token)
    expect(await site.platform.catalog.db.user.findMany({ where: { realm } })).toMatchObject([
      { email: at('moved') },
    ])
    await expect(choose(realm, 'reset', reset)).rejects.toThrow(SPENT)
  })
})
