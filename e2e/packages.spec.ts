import { expect, test } from '@/testing/playwright'

const alter = ({ platform: { catalog } }, { id }, data) =>
  catalog.change(id, (db) => db.tenant.update({ where: { id }, data })).then(() => catalog.settled())
const order = { customer: 'Sample Labs', lines: [{ item: 'Cable', quantity: 1, unitPrice: '5' }] }

test("content is the package's, else the default, and stays in its folder", async ({ site }) => {
  const [own, fallback, root] = await Promise.all(
    ['globex', 'acme', null].map((slug) => site.http(slug).send('/content/logo.svg')),
  )
  expect(own.text).toContain('Globex')
  expect(own.headers['content-type']).toMatch(/^image\/svg\+xml/)
  expect([fallback.status, fallback.text]).toEqual([200, root.text])
  const headers = { 'if-none-match': own.headers.etag }
  expect((await site.http('globex').send('/content/logo.svg', { headers })).status).toBe(304)
  expect((await site.http('acme').send('/content/logo.svg', { headers })).status).toBe(200)
  for (const path of ['..%2Findex.tsx', '..%5Cindex.tsx', '%252e%252e/index.tsx', 'a%00.css', 'none.css'])
    expect((await site.http('globex').send(`/content/${path}`)).status, path).toBe(404)
})

test('a binding and a package set by CLI hold in the running server at once', async ({ site, tenant }) => {
  const api = await tenant.api()
  const confirmation = async () => (await api.send('/api/v1/orders', { json: order })).json().confirmation
  const source = async () =>
    (await site.cli(['binding', 'show', tenant.slug])).find(({ target }) => target === 'orderProcessor')
      .source

  expect(await confirmation()).toMatch(/received/)
  await site.cli(['tenant', 'set', tenant.slug, '--package', 'globex'])
  expect([await source(), await confirmation()]).toEqual(['package', expect.stringMatching(/^Globex/)])
  await site.cli(['binding', 'set', tenant.slug, 'orderProcessor', 'credit-limit'])
  expect([await source(), await confirmation()]).toEqual(['binding', expect.stringMatching(/charged/)])
  await expect(site.cli(['binding', 'set', tenant.slug, 'orderProcessor', 'x'])).rejects.toThrow(
    /credit-limit/,
  )
  await site.cli(['binding', 'unset', tenant.slug, 'orderProcessor'])
  expect(await confirmation()).toMatch(/^Globex/)
})

test('a binding that a release removed stops only what needs it, and the CLI names it', async ({
  site,
  tenant,
}) => {
  await alter(site, tenant.tenant, { bindings: { services: { orderProcessor: 'retired' } } })
  const api = await tenant.api()
  expect((await api.send('/api/v1/orders', { json: order })).status).toBe(503)
  expect((await api.send('/api/v1/jobs')).status).toBe(200)
  await expect(site.cli(['binding', 'show', tenant.slug])).rejects.toThrow(/binding of orderProcessor/)
  await site.cli(['binding', 'unset', tenant.slug, 'orderProcessor'])
})

test('a package that is gone takes down only its own tenants', async ({ site, tenant }) => {
  await alter(site, tenant.tenant, { package: 'retired' })
  expect((await site.http(tenant.slug).send('/login')).status).toBe(503)
  expect((await site.http('globex').send('/login')).status).toBe(200)
  await expect(site.cli(['package', 'list'])).rejects.toThrow(/do not load: .*retired/)
  await site.cli(['tenant', 'set', tenant.slug, '--no-package'])
  expect((await site.http(tenant.slug).send('/login')).status).toBe(200)
})

test('package new refuses a name that is taken or is no folder name', async ({ site }) => {
  await expect(site.cli(['package', 'new', 'globex'])).rejects.toThrow(/exists already/)
  await expect(site.cli(['package', 'new', 'Two Words'])).rejects.toThrow(/cannot name a package/)
})
