import { adoptLogin, expect, expectAccessible, test } from '@/testing/playwright'

test.use({ tenantPackage: 'globex' })

/** A piece of the package's client component, of its stylesheet, and a Tailwind class that only it uses. */
const MARKS = ['Measure of the monthly chart', 'globex-terms', 'gap:.1875rem']

/** The path of every script and stylesheet that the browser fetches for these pages. */
async function loadedBy(page, urls) {
  const paths = []
  await page.route(/\.(js|css)(\?|$)/, async (route) => {
    paths.push(new URL(route.request().url()).pathname)
    await route.continue()
  })
  for (const url of urls) await page.goto(url, { waitUntil: 'networkidle' })
  await page.unrouteAll()
  return [...new Set(paths)]
}

test("only the package's tenants load its scripts and styles", async ({ page, site, tenant }) => {
  async function marksFor(slug) {
    const client = await site.signedIn(slug)
    await adoptLogin(page, client)
    const urls = ['/dashboard', '/jobs', '/reports'].map((path) => site.url(slug, path))
    const replies = await Promise.all((await loadedBy(page, urls)).map((path) => client.send(path)))
    const text = replies.map((reply) => reply.text).join()
    return [...MARKS.filter((mark) => text.includes(mark)), ...(/globex/i.test(text) ? ['its name'] : [])]
  }
  expect(await marksFor('acme')).toEqual([])
  expect(await marksFor(tenant.slug)).toEqual([...MARKS, 'its name'])
})

test('the reports page charts the orders and lets a member escalate a job', async ({
  page,
  tenant,
  openAs,
}) => {
  const lines = [{ item: 'Video card', quantity: 2, unitPrice: '150.00' }]
  await tenant.controllers.orders.create({ customer: 'Sample Labs', lines })
  const { id } = await tenant.controllers.jobs.create({ name: 'Fit the racks', dueDate: '2001-01-01' })
  await openAs(tenant.slug, 'member')
  await page.getByRole('link', { name: 'Reports' }).click()
  await expect(page).toHaveTitle(/^Reports/)
  await expect(page.getByRole('list', { name: 'Revenue by customer' })).toContainText('300.00')
  await expect(page.locator('.globex-terms')).toHaveCSS('border-top-style', 'dashed')
  await expectAccessible(page)

  await page.getByRole('button', { name: 'Orders' }).click()
  await expect(page.getByRole('heading', { name: 'Orders by month' })).toBeVisible()
  await page.getByRole('button', { name: 'Escalate Fit the racks' }).click()
  await expect(page.getByRole('cell', { name: 'Urgent' })).toBeVisible()
  expect(await tenant.controllers.jobs.show(id)).toMatchObject({ urgent: true, status: 'in_progress' })
})

test("the page's action is refused to a viewer, a visitor and another tenant", async ({
  page,
  site,
  tenant,
  openAs,
}) => {
  const { id } = await tenant.controllers.jobs.create({ name: 'Late', dueDate: '2001-01-01' })
  await openAs(tenant.slug, 'member', '/reports')
  await page.waitForLoadState('networkidle')
  const sent = page.waitForRequest((request) => request.method() === 'POST')
  await page.getByRole('button', { name: 'Escalate Late' }).click()
  const request = await sent
  await expect(page.getByRole('cell', { name: 'Urgent' })).toBeVisible()
  await tenant.controllers.jobs.edit(id, { urgent: false })

  const { 'next-action': action, 'content-type': type } = request.headers()
  const repeat = (client) =>
    client.send('/reports', {
      headers: { 'next-action': action, 'content-type': type },
      body: request.postData(),
    })
  expect((await repeat(await site.signedIn(tenant.slug, 'viewer'))).status).toBe(403)
  expect((await repeat(await site.signedIn('acme'))).status).toBe(404)
  expect((await repeat(site.http(tenant.slug))).headers['x-action-redirect']).toMatch(/^\/login/)
  expect((await tenant.controllers.jobs.show(id)).urgent).toBe(false)
  await repeat(await site.signedIn(tenant.slug, 'member'))
  expect((await tenant.controllers.jobs.show(id)).urgent).toBe(true)
})

test('the page and the API route exist only with the package and its feature', async ({ site, tenant }) => {
  const statuses = (client) =>
    Promise.all(['/reports', '/api/v1/reports/summary'].map(async (path) => (await client.send(path)).status))
  const [own, other] = [await site.signedIn(tenant.slug, 'viewer'), await site.signedIn('acme')]
  expect(await statuses(own)).toEqual([200, 200])
  expect(await statuses(other)).toEqual([404, 404])
  expect(await statuses(site.http(tenant.slug))).toEqual([307, 401])
  expect((await own.send('/api/reports')).status).toBe(404)
  expect((await own.send('/api/v1/openapi.json')).text).toContain('/reports/summary')
  expect((await other.send('/api/v1/openapi.json')).text).not.toContain('/reports/summary')

  await site.cli(['feature', 'disable', tenant.slug, 'reports'])
  expect(await statuses(own)).toEqual([404, 404])
  expect((await own.send('/dashboard')).text).not.toContain('/reports')
})

test("the jobs controller's rule holds in the form and in the API", async ({
  page,
  site,
  tenant,
  openAs,
}) => {
  await openAs(tenant.slug, 'member', '/jobs/new')
  await page.getByLabel('Name').fill('Large')
  await page.getByLabel('Amount').fill('10000')
  await page.getByLabel('Amount').press('Enter')
  await expect(page.getByText('must be entered by an admin')).toBeVisible()

  const post = async (who) =>
    (await who.api('member')).send('/api/v1/jobs', { json: { name: 'Large', amount: 10_000 } })
  expect((await post(tenant)).status).toBe(422)
  expect((await post(await site.newTenant())).status).toBe(201)
})

test("the controller's own kind of segment works in the page's URL and in the API", async ({
  page,
  site,
  tenant,
  openAs,
}) => {
  await tenant.controllers.jobs.create({ name: 'Just under', amount: '9999.99' })
  await tenant.controllers.jobs.create({ name: 'At the limit', amount: '10000.00' })
  await openAs(tenant.slug, 'viewer', '/jobs/q/large')
  await expect(page.getByRole('table').locator('tbody').getByRole('link')).toHaveText(['At the limit'])

  const list = async (who) => (await who.api('viewer')).send('/api/v1/jobs/q/large')
  expect((await list(tenant)).json()).toMatchObject({ total: 1, data: [{ name: 'At the limit' }] })
  expect((await list(await site.newTenant())).status).toBe(400)
})
