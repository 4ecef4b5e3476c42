import { startDnsServer } from '@/testing/dns-server'
import { adoptLogin, test as base, expect, expectAccessible, PASSWORD, startSite } from '@/testing/playwright'

const test = base.extend({
  dns: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's dependencies from this pattern.
    async ({}, provide) => {
      const dns = await startDnsServer()
      await provide(dns)
      await dns.close()
    },
    { scope: 'worker' },
  ],
  site: [
    async ({ dns }, provide) => {
      // Browsers take *.localhost to be loopback, so under another root domain it can stand for a customer's own.
      const env = { FREEHOLD_DNS_RESOLVER: dns.address, FREEHOLD_ROOT_DOMAIN: 'root.localhost' }
      const site = await startSite({ env })
      await provide(site)
      await site.close()
    },
    { scope: 'worker', timeout: 180_000 },
  ],
})

const button = (page, name) => page.getByRole('button', { name, exact: true })
const ask = async (site, domain) =>
  (await site.http(null).at('127.0.0.1').send(`/api/hosts/allowed?domain=${domain}`)).status

test('a domain is claimed, proven, made primary and removed', async ({ page, site, dns, tenant, openAs }) => {
  const host = 'shop.customer.localhost'
  const there = site.http(null).at(host)
  await openAs(tenant.slug, 'admin', '/admin/hosts')
  await button(page, 'Add domain').click()
  await page.getByLabel('Domain', { exact: true }).fill('a.b.root.localhost')
  await button(page, 'Continue').click()
  await expect(page.getByText('belong to the installation')).toBeVisible()
  await expectAccessible(page)
  await page.getByLabel('Domain', { exact: true }).fill('Shop.Customer.localhost')
  await button(page, 'Continue').click()

  await button(page, 'Check DNS').click()
  await expect(page.getByText('There is no TXT record')).toBeVisible()
  await expectAccessible(page)
  expect([(await there.send('/login')).status, await ask(site, host)]).toEqual([404, 404])

  dns.records.set(await page.getByLabel('TXT name').inputValue(), [
    await page.getByLabel('TXT value').inputValue(),
  ])
  await button(page, 'Check DNS').click()
  const row = page.getByRole('list', { name: 'Hosts' }).getByRole('listitem').filter({ hasText: host })
  await button(row, 'Make primary').click()
  await expect(row.getByText('Primary', { exact: true })).toBeVisible()
  await expectAccessible(page)
  expect([(await there.send('/login')).status, await ask(site, host)]).toEqual([200, 200])

  await adoptLogin(page, await there.signIn(`admin@${tenant.slug}.example`, PASSWORD))
  await page.goto(`${there.origin}/admin/hosts`)
  await button(row, 'Remove').click()
  await button(page.getByRole('dialog'), 'Remove').click()
  await expect(page).toHaveURL(site.url(tenant.slug, '/admin/hosts'))
  await expect(row).toHaveCount(0)
  expect([(await there.send('/login')).status, await ask(site, host)]).toEqual([404, 404])
})

test('the command line claims and proves a host as the console does', async ({ site, dns, tenant }) => {
  const domain = (command, ...rest) => site.cli(['domain', command, tenant.slug, ...rest])
  const { record } = await domain('claim', 'cli.example')
  await expect(domain('primary', 'cli.example')).rejects.toThrow('is not a host')
  dns.records.set(record.name, [record.value])
  await domain('verify', 'cli.example')
  await domain('primary', 'cli.example')
  expect(await domain('list')).toMatchObject({
    hosts: [{ primary: false }, { host: 'cli.example', primary: true }],
    claims: [],
  })
})

test('a proxy may get certificates only for hosts that answer', async ({ site, tenant }) => {
  const domains = [
    'root.localhost',
    `${tenant.slug}.root.localhost`,
    'nobody.root.localhost',
    '*.example',
    '127.0.0.1',
    '',
  ]
  expect(await Promise.all(domains.map((domain) => ask(site, domain)))).toEqual([
    200, 200, 404, 404, 404, 400,
  ])
})
