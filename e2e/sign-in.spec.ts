import { setDisabled, setPassword } from '@/platform/users/change-user'
import { addUser } from '@/platform/users/users'
import { HttpClient } from '@/testing/http-client'
import { expect, expectAccessible, PASSWORD, test } from '@/testing/playwright'
import { startServer } from '@/testing/processes'
import { fillInSignIn } from '@/testing/sign-in-form'

const statusOf = async (client, path = '/dashboard') => (await client.send(path)).status

test('a visitor is sent to sign in, comes back to the page asked for, and can sign out', async ({
  page,
  site,
}) => {
  await page.goto(site.url('acme', '/dashboard?from=link'))
  await expect(page).toHaveURL(/\/login\?/)
  await expectAccessible(page)
  await fillInSignIn(page, 'member@acme.example', 'not-the-password')
  await expect(page.getByText('do not match an account')).toBeVisible()
  await expect(page.getByLabel('Email')).toHaveValue('member@acme.example')

  await fillInSignIn(page, ' Member@ACME.example')
  await expect(page).toHaveURL(site.url('acme', '/dashboard?from=link'))
  await expect(page.getByRole('link', { name: 'Dashboard' })).toHaveAttribute('aria-current', 'page')
  const cookies = await page.context().cookies()
  expect(cookies.map(({ domain }) => domain)).toEqual(cookies.map(() => 'acme.localhost'))

  await page.getByRole('button', { name: /Account menu/ }).click()
  await page.getByRole('button', { name: 'Sign out' }).click()
  await expect(page).toHaveURL(site.url('acme', '/login'))
  await page.context().addCookies(cookies)
  await page.goto(site.url('acme', '/dashboard'))
  await expect(page).toHaveURL(/\/login\?/)
})

test('signing in on the root host leads to the tenant, or to the console for an operator', async ({
  page,
  site,
}) => {
  await page.goto(site.url(null, '/login'))
  await expectAccessible(page)
  await fillInSignIn(page, 'admin@globex.example')
  await expect(page).toHaveURL(site.url('globex', '/dashboard'))

  await page.goto(site.url(null, '/admin'))
  await fillInSignIn(page, 'operator@freehold.example')
  await expect(page).toHaveURL(site.url(null, '/admin'))
})

test('the root host offers a choice of tenants, and each hand-off works once and on its own host', async ({
  page,
  site,
  tenant,
}) => {
  const [second, third] = [await site.newTenant(), await site.newTenant()]
  const email = `shared@${tenant.slug}.example`
  await addUser(site, tenant.tenant.id, { email, password: PASSWORD })
  await addUser(site, second.tenant.id, { email, password: PASSWORD })
  await addUser(site, third.tenant.id, { email, password: 'another-password' })

  await page.goto(site.url(null, '/login'))
  await fillInSignIn(page, email)
  const choices = page.getByRole('listitem').getByRole('link')
  await expect(choices).toHaveCount(2)
  await expectAccessible(page)
  const choice = choices.filter({ hasText: `${second.slug}.localhost` })
  const url = new URL((await choice.getAttribute('href')) ?? '')
  const token = url.searchParams.get('token') ?? ''
  expect(await statusOf(site.http(second.slug), url.pathname + url.search)).toBe(200)
  expect(await site.http(tenant.slug).nextAuth('callback/handoff', { token })).toMatch(/used or has expired/)

  await choice.click()
  await expect(page).toHaveURL(site.url(second.slug, '/dashboard'))
  await page.context().clearCookies()
  await page.goto(url.href)
  await expect(page.getByText('has been used or has expired')).toBeVisible()
  await expectAccessible(page)
})

test('a login works on its own tenant only, even where the same address and password have an account', async ({
  site,
  tenant,
}) => {
  const other = await site.newTenant()
  await addUser(site, other.tenant.id, { email: `admin@${tenant.slug}.example`, password: PASSWORD })
  const client = await site.signedIn(tenant.slug)
  expect(await statusOf(client)).toBe(200)
  expect(await statusOf(client.at(`${other.slug}.localhost`))).toBe(307)
  expect((await client.at(`${other.slug}.localhost`).send('/api/auth/session')).json()).toEqual({})
  expect(await statusOf(client.at('localhost'), '/admin')).toBe(307)
  expect(await statusOf((await site.operator()).at(`${tenant.slug}.localhost`))).toBe(307)
  await expect(site.http(other.slug).signIn(`member@${tenant.slug}.example`, PASSWORD)).rejects.toThrow(
    'do not match',
  )
})

test('a login ends on the next request once the user is disabled or the password changes', async ({
  site,
  tenant,
}) => {
  const user = (role) => ({ realm: tenant.tenant.id, id: `${role}@${tenant.slug}.example` })
  const clients = await Promise.all(
    (['viewer', 'member', 'admin'] as const).map((role) => site.signedIn(tenant.slug, role)),
  )
  const statuses = () => Promise.all(clients.map((client) => statusOf(client)))
  expect(await statuses()).toEqual([200, 200, 200])

  await setDisabled(site, user('viewer'), true)
  await setPassword(site, user('member'), 'another-password')
  await site.platform.catalog.settled()
  expect(await statuses()).toEqual([307, 307, 200])

  await setDisabled(site, user('viewer'), false)
  await site.platform.catalog.settled()
  expect(await statuses()).toEqual([307, 307, 200])
})

test('a guesser is throttled, while the owner elsewhere still gets in', async ({ site, tenant }) => {
  const email = `admin@${tenant.slug}.example`
  const guess = (password) =>
    new HttpClient(site.server.port, `${tenant.slug}.localhost`, { 'x-forwarded-for': '192.0.2.7' }).nextAuth(
      'callback/credentials',
      { email, password },
    )
  await Promise.all(Array.from({ length: 10 }, () => guess('wrong')))
  expect(await guess(PASSWORD)).toMatch(/^Too many attempts/)
  expect(await statusOf(await site.signedIn(tenant.slug))).toBe(200)
})

test("a return URL that leads off the host is dropped, by the page and by next-auth's own redirect", async ({
  page,
  site,
  tenant,
}) => {
  const elsewhere = site.url('globex', '/login')
  await page.goto(
    site.url(tenant.slug, `/login?callbackUrl=${encodeURIComponent(elsewhere.slice('http:'.length))}`),
  )
  await fillInSignIn(page, `member@${tenant.slug}.example`)
  await expect(page).toHaveURL(site.url(tenant.slug, '/dashboard'))

  const client = site.http(tenant.slug)
  const { csrfToken } = (await client.send('/api/auth/csrf')).json<{ csrfToken: string }>()
  const form = {
    csrfToken,
    callbackUrl: elsewhere,
    email: `member@${tenant.slug}.example`,
    password: PASSWORD,
  }
  expect((await client.send('/api/auth/callback/credentials', { form })).headers.location).toBe(
    site.url(tenant.slug),
  )
})

test('a set NEXTAUTH_URL does no harm: each host keeps its own URLs and host-only cookies', async ({
  site,
}) => {
  const server = await startServer({
    ...site.env,
    PORT: undefined,
    NEXTAUTH_URL: 'https://one.localhost/auth',
  })
  try {
    for (const slug of ['acme', 'globex']) {
      const client = await new HttpClient(server.port, `${slug}.localhost`).signIn(
        `admin@${slug}.example`,
        PASSWORD,
      )
      expect(await statusOf(client)).toBe(200)
      expect((await client.send('/api/auth/providers')).json()).toMatchObject({
        credentials: { callbackUrl: `${client.origin}/api/auth/callback/credentials` },
      })
    }
    const secure = new HttpClient(server.port, 'acme.localhost', { 'x-forwarded-proto': 'https' })
    await secure.signIn('admin@acme.example', PASSWORD)
    expect([...secure.cookies.keys()]).toContain('__Host-next-auth.session-token')
    expect(await statusOf(secure)).toBe(200)
  } finally {
    await server.stop()
  }
})
