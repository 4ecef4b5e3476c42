import { button, expectText, field, pressAndConfirm, test } from '@/testing/operator-console'
import { expect, expectAccessible, PASSWORD } from '@/testing/playwright'

const statusOf = async (client, path = '/login') => (await client.send(path)).status

test('the operator finds a tenant by search and sees its state, plan, server, schema and size', async ({
  page,
  site,
  openConsole,
}) => {
  const { slug } = await site.newTenant('postgres', { name: 'Écluse Nord', plan: 'starter' })
  await openConsole('/admin')
  await expect(page.getByRole('heading', { name: 'Tenants', level: 1 })).toBeVisible()
  await expectAccessible(page)
  await page.getByRole('searchbox').fill('ecluse')
  await expect(page).toHaveURL(/\/admin\/q\/.*search-ecluse/)
  await expect(page.locator('tbody tr')).toHaveCount(1)
  await expect(page.locator('tbody td')).toHaveText([
    'Écluse Nord',
    slug,
    'Active',
    'Starter',
    'pg',
    /^\d{4}_/,
    /^[\d.]+ MB$/,
  ])

  await page.getByRole('link', { name: 'Écluse Nord' }).click()
  await expect(page.getByRole('link', { name: 'Users 3 of 10' })).toBeVisible()
  await expectAccessible(page)
  expect((await page.goto(site.url(null, '/admin/tenants/nobody'))).status()).toBe(404)
})

test('a new tenant comes with an admin who can sign in, and a refused form keeps what was typed', async ({
  page,
  site,
  openConsole,
}) => {
  await openConsole('/admin')
  await page.getByRole('link', { name: 'New tenant' }).click()
  await field(page, 'Name').fill('Acme')
  await field(page, 'Plan').selectOption('Starter')
  await field(page, 'Email').fill('first@made.example')
  await field(page, 'Password').fill(PASSWORD)
  await button(page, 'Create tenant').click()
  await expect(field(page, 'Subdomain')).toHaveAccessibleDescription(/"acme" is taken/)
  await expectAccessible(page)

  await field(page, 'Name').fill('Made by Hand')
  await button(page, 'Create tenant').click()
  await expect(page).toHaveURL(site.url(null, '/admin/tenants/made-by-hand'))
  await expect(page.getByRole('link', { name: 'Plan Starter' })).toBeVisible()
  const admin = await site.http('made-by-hand').signIn('first@made.example', PASSWORD)
  expect(await statusOf(admin, '/admin/audit')).toBe(200)
})

test('a renamed tenant serves on its new host, and the old one redirects', async ({
  page,
  site,
  tenant,
  openConsole,
}) => {
  const slug = `${tenant.slug}-new`
  await openConsole(`/admin/tenants/${tenant.slug}`)
  await field(page, 'Name').fill('Newly Named')
  await field(page, 'Subdomain').fill('www')
  await button(page, 'Save').click()
  await expectText(page, '"www" is reserved')
  await field(page, 'Subdomain').fill(slug)
  await button(page, 'Save').click()
  await expect(page).toHaveURL(site.url(null, `/admin/tenants/${slug}`))
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Newly Named')
  const { status, headers } = await site.http(tenant.slug).send('/login?a=1')
  expect([status, headers.location]).toEqual([308, site.url(slug, '/login?a=1')])
  expect(await statusOf(site.http(slug))).toBe(200)
})

test('a tenant is suspended, put into maintenance, resumed, and deleted once its slug is typed', async ({
  page,
  site,
  tenant,
  openConsole,
}) => {
  const visitor = site.http(tenant.slug)
  await openConsole(`/admin/tenants/${tenant.slug}`)
  await pressAndConfirm(button(page, 'Suspend'), 'Suspend')
  await expectText(page, 'is now suspended')
  expect(await statusOf(visitor)).toBe(403)
  await pressAndConfirm(button(page, 'Start maintenance'), 'Start maintenance')
  await expectText(page, 'is now in maintenance')
  expect(await statusOf(visitor)).toBe(503)
  await button(page, 'Resume').click()
  await expectText(page, 'is now active')
  expect(await statusOf(visitor)).toBe(200)

  await button(page, 'Delete tenant').click()
  await page.getByLabel('to confirm').fill('acme')
  await expect(button(page, 'Delete for good')).toBeDisabled()
  await expectAccessible(page)
  await page.getByLabel('to confirm').fill(tenant.slug)
  await button(page, 'Delete for good').click()
  await expect(page).toHaveURL(site.url(null, '/admin'))
  expect(await statusOf(visitor)).toBe(404)

  await page.goto(site.url(null, `/admin/audit/q/search-${tenant.slug}`))
  await expect(page.locator('tbody tr').filter({ hasText: 'operator@freehold.example' })).toContainText([
    /Deleted/,
    /Resumed/,
    /maintenance/,
    /Suspended/,
  ])
  await expectAccessible(page)
})

test('a page left open cannot act on the next tenant to have its slug', async ({
  page,
  site,
  tenant: { slug },
  openConsole,
}) => {
  await openConsole(`/admin/tenants/${slug}`)
  await site.cli(['tenant', 'delete', slug, '--yes'])
  await site.newTenant('sqlite', { slug })
  await pressAndConfirm(button(page, 'Suspend'), 'Suspend')
  await expectText(page, 'There is no tenant')
  expect(await statusOf(site.http(slug))).toBe(200)
})

test('saving a page that was left open undoes nothing that changed meanwhile', async ({
  page,
  site,
  tenant: { slug },
  openConsole,
}) => {
  await openConsole(`/admin/tenants/${slug}`)
  await site.cli(['tenant', 'rename', slug, `${slug}-since`])
  await field(page, 'Plan').selectOption('Starter')
  await button(page, 'Save').click()
  await expect(page).toHaveURL(site.url(null, `/admin/tenants/${slug}-since`))
  await expect(page.getByRole('link', { name: 'Plan Starter' })).toBeVisible()
})

test("the operator's choice of a feature outranks the plan until it is left to the plan again", async ({
  page,
  site,
  openConsole,
}) => {
  const { slug } = await site.newTenant('sqlite', { plan: 'starter' })
  const admin = await site.signedIn(slug)
  await openConsole(`/admin/tenants/${slug}/features`)
  await expect(field(page, 'Devices').locator(':checked')).toHaveText('As plan (off)')
  await field(page, 'Devices').selectOption('On')
  await expectText(page, 'Turned devices on')
  expect(await statusOf(admin, '/devices')).toBe(200)
  await expectAccessible(page)
  await field(page, 'Devices').selectOption('plan')
  await expectText(page, 'devices follows the plan')
  expect(await statusOf(admin, '/devices')).toBe(404)
})

test('a package, a binding and a config value are set and taken away', async ({
  page,
  site,
  tenant: { slug },
  openConsole,
}) => {
  const stored = () => site.platform.catalog.db.tenant.findUnique({ where: { slug } })
  await openConsole(`/admin/tenants/${slug}/package`)
  await field(page, 'Binding of orderProcessor').selectOption('credit-limit')
  await expect(page.getByRole('row', { name: /^orderProcessor/ })).toContainText('Bound in the catalog')
  await field(page, 'Package').selectOption('globex')
  await button(page, 'Save').click()
  await expectText(page, 'What else the package changes')
  expect(await stored()).toMatchObject({
    package: 'globex',
    bindings: { services: { orderProcessor: 'credit-limit' } },
  })
  await expectAccessible(page)
  await field(page, 'Binding of orderProcessor').selectOption('Not bound')
  await expectText(page, 'Unbound orderProcessor')
  await button(page, 'Bind orders.totals for one state').click()
  await field(page, 'State').fill('TX')
  await button(page, 'Bind').click()
  await expect(page.getByRole('row', { name: /^orders.totals:TX/ })).toContainText('where the state is TX')

  await page.getByRole('link', { name: 'Config' }).click()
  const rates = page.locator('section').filter({ hasText: 'orders.taxRates' })
  await rates.getByRole('textbox').fill('{"TX": 250}')
  await button(rates, 'Save').click()
  await expect(rates.getByRole('textbox')).toHaveAccessibleDescription(/from 0 to 100/)
  await expectAccessible(page)
  await rates.getByRole('textbox').fill('{"TX": 8.25}')
  await button(rates, 'Save').click()
  await expect(rates).toContainText('Set for this tenant')
  expect((await stored()).config).toEqual({ 'orders.taxRates': { TX: '8.25' } })
  await pressAndConfirm(button(rates, 'Use the default'), 'Reset')
  await expect(rates.getByRole('textbox')).toHaveValue('{}')
})

test('a tenant whose package has gone says so, and is repaired from the console', async ({
  page,
  site,
  tenant: { slug, tenant },
  openConsole,
}) => {
  const { catalog } = site.platform
  await catalog.change(tenant.id, (db) => db.tenant.update({ where: { slug }, data: { package: 'gone' } }))
  await catalog.settled()
  await openConsole(`/admin/tenants/${slug}/package`)
  await expectText(page, 'The package gone cannot be loaded')
  await field(page, 'Package').selectOption('None')
  await button(page, 'Save').click()
  await expectText(page, 'uses no package')
  expect(await statusOf(site.http(slug))).toBe(200)
})

test('a host that the operator adds serves at once, until it is removed', async ({
  page,
  site,
  tenant: { slug },
  openConsole,
}) => {
  const host = `${slug}.example`
  await openConsole(`/admin/tenants/${slug}/hosts`)
  await field(page, 'Host name').fill('acme.localhost')
  await button(page, 'Add host').click()
  await expectText(page, 'belong to the installation')
  await field(page, 'Host name').fill(host)
  await button(page, 'Add host').click()
  await button(page, 'Make primary').click()
  await expect(page.getByRole('listitem').filter({ hasText: host })).toContainText('Primary')
  expect(await statusOf(site.http(slug).at(host))).toBe(200)
  await expectAccessible(page)
  await pressAndConfirm(button(page, 'Remove'), 'Remove host')
  await expectText(page, `Removed ${host}`)
  expect(await statusOf(site.http(slug).at(host))).toBe(404)
})

test('"Sign in as" lands on the tenant under a banner, and is in its audit log', async ({
  page,
  site,
  tenant: { slug },
  openConsole,
}) => {
  await openConsole(`/admin/tenants/${slug}/users`)
  await expectAccessible(page)
  await button(page, `Actions for admin@${slug}.example`).click()
  await pressAndConfirm(button(page, 'Sign in as'), 'Sign in as')
  await expect(page).toHaveURL(site.url(slug, '/dashboard'))
  await expect(page.getByRole('complementary', { name: 'Signed in as a user' })).toContainText(
    `admin@${slug}.example`,
  )
  await page.goto(site.url(slug, '/admin/audit'))
  await expect(page.getByRole('row', { name: /Asked to sign in as/ })).toContainText(
    'operator@freehold.example',
  )
})
