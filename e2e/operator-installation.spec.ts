import { button, expectText, field, pressAndConfirm, test } from '@/testing/operator-console'
import { expect, expectAccessible, PASSWORD } from '@/testing/playwright'

test("a plan's features and limits hold for its tenants, and it can be deleted once it has none", async ({
  page,
  site,
  openConsole,
}) => {
  await openConsole('/admin/plans')
  await expectAccessible(page)
  await button(page, 'New plan').click()
  await field(page, 'Label').fill('Tiny')
  await field(page, 'Name').fill('starter')
  await field(page, 'Users').fill('three')
  await field(page, 'API requests a minute').fill('2')
  await button(page, 'Create plan').click()
  await expect(field(page, 'Users')).toHaveAccessibleDescription(/Give a whole number/)
  await expectAccessible(page)
  await field(page, 'Users').fill('3')
  await button(page, 'Create plan').click()
  await expectText(page, 'There is already a plan called starter')
  await field(page, 'Name').fill('tiny')
  await button(page, 'Create plan').click()
  await expect(page).toHaveURL(site.url(null, '/admin/plans/tiny'))

  const { slug, api } = await site.newTenant('sqlite', { plan: 'tiny' })
  const admin = await site.signedIn(slug)
  expect((await admin.send('/devices')).status).toBe(200)
  await page.getByRole('switch', { name: 'Devices', exact: true }).uncheck()
  await button(page, 'Save plan').click()
  await expectText(page, 'cannot be deleted while tenants are on it')
  await expectAccessible(page)
  expect((await admin.send('/devices')).status).toBe(404)
  await expect(
    site.cli(['user', 'add', slug, 'fourth@tiny.example', '--password-stdin'], PASSWORD),
  ).rejects.toThrow('allows 3 users')
  const client = await api()
  const replies = await Promise.all(Array.from({ length: 8 }, () => client.send('/api/v1/jobs')))
  expect(new Set(replies.map(({ status }) => status))).toEqual(new Set([200, 429]))

  await site.cli(['tenant', 'set', slug, '--plan', 'default'])
  await page.reload()
  await pressAndConfirm(button(page, 'Delete plan'), 'Delete')
  await expect(page).toHaveURL(site.url(null, '/admin/plans'))
  await expect(page.getByRole('link', { name: 'Tiny' })).toHaveCount(0)
})

test('a server is added, takes the next tenant while it is open, and never has its password shown', async ({
  page,
  site,
  openConsole,
}) => {
  const url = new URL(process.env.FREEHOLD_TEST_POSTGRES_URL)
  await openConsole('/admin/servers')
  await button(page, 'Add server').click()
  await field(page, 'Name').fill('second')
  await field(page, 'URL').fill(new URL('/no_such_database', url).href)
  await button(page, 'Connect and add').click()
  await expect(field(page, 'URL')).toHaveAccessibleDescription(/Cannot connect.*no_such_database/)
  await expectAccessible(page)
  await field(page, 'URL').fill(url.href)
  await field(page, 'Open to new tenants').check()
  await button(page, 'Connect and add').click()
  const row = page.getByRole('row', { name: /^second/ })
  await expect(row).toContainText(url.host)
  await expect(page.getByRole('dialog')).toHaveCount(0)
  await expectAccessible(page)

  expect(await site.cli(['tenant', 'create', 'placed'])).toMatchObject({ server: 'second' })
  await button(row, 'Close').click()
  await expect(row).toContainText(/1 tenant.*Closed/)
  const operator = await site.operator()
  for (const path of ['/admin/servers', '/admin/audit', '/admin/tenants/placed', '/admin/new-tenant']) {
    const { status, text } = await operator.send(path)
    expect([path, status, text.includes(`:${url.password}@`)]).toEqual([path, 200, false])
  }

  await site.cli(['tenant', 'delete', 'placed', '--yes'])
  await page.reload()
  await pressAndConfirm(button(row, 'Remove'), 'Remove server')
  await expect(row).toHaveCount(0)
})

test('an operator invites another, who gets into the console', async ({ page, site, openConsole }) => {
  await openConsole('/admin/operators')
  await button(page, 'Invite operator').click()
  await field(page, 'Email').fill('second@freehold.example')
  await button(page, 'Invite').click()
  const link = await field(page, 'Link').inputValue()
  await button(page, 'Done').click()
  await expect(page.getByRole('row', { name: /second@freehold.example/ })).toContainText('Invited')
  await expectAccessible(page)

  await page.context().clearCookies()
  await page.goto(link)
  await page.locator('input[type=password]').fill(PASSWORD)
  await page.keyboard.press('Enter')
  await expect(page).toHaveURL(site.url(null, '/admin'))
  await expect(page.getByRole('heading', { name: 'Tenants', level: 1 })).toBeVisible()
})

test("the console tells nothing to a visitor or to a tenant's admin", async ({ site }) => {
  for (const client of [site.http(null), (await site.signedIn('acme')).at('localhost')]) {
    for (const path of ['/admin', '/admin/tenants/initech', '/admin/tenants/initech/users', '/admin/plans']) {
      const { status, headers, text } = await client.send(path)
      expect([status, headers.location]).toEqual([307, `/login?callbackUrl=${encodeURIComponent(path)}`])
      expect(text).not.toMatch(/Initech|Starter/)
    }
  }
})
