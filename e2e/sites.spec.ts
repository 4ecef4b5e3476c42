import { expect, expectAccessible, PASSWORD, test } from '@/testing/playwright'

test('each tenant has its name, title and look in the first HTML, before any script runs', async ({
  browser,
  site,
}) => {
  const context = await browser.newContext({ javaScriptEnabled: false })
  const page = await context.newPage()
  for (const [slug, colour, font] of [
    ['acme', 'rgb(161, 49, 46)', /Georgia/],
    ['globex', 'rgb(49, 115, 46)', /Courier New/],
  ]) {
    await page.goto(site.url(slug, '/login'))
    await expect(page).toHaveTitle(new RegExp(slug, 'i'))
    await expect(page.getByRole('button', { name: 'Sign in' })).toHaveCSS('background-color', colour)
    await expect(page.locator('body')).toHaveCSS('font-family', font)
    expect((await site.http(slug).send('/favicon.ico')).text).toContain(`>${slug[0].toUpperCase()}<`)
    expect((await site.http(slug).send('/robots.txt')).text).toMatch(new RegExp(`^# ${slug}`, 'i'))
  }
  await context.close()
})

test('hosts match without regard to case, port or a trailing dot, and www is the root', async ({ site }) => {
  const titleAt = async (host) =>
    /<title>(.*?)</.exec((await site.http(null).send('/', { headers: { host } })).text)[1]
  expect(await titleAt('ACME.LocalHost.:81')).toBe(await titleAt('acme.localhost'))
  expect(await titleAt('www.localhost')).toBe(await titleAt('localhost'))
  expect(await titleAt('acme.localhost')).not.toBe(await titleAt('localhost'))
})

test('an unknown host gets a 404 page, and still answers the health check', async ({ page, site }) => {
  expect((await page.goto(site.url('nobody', '/jobs'))).status()).toBe(404)
  await expect(page.getByRole('heading')).toHaveText('No site here')
  await expectAccessible(page)
  expect((await site.http('nobody').send('/api/health')).status).toBe(200)
})

test("a visitor who is not signed in gets a missing page's 404 under the tenant's name", async ({
  page,
  site,
}) => {
  expect((await page.goto(site.url('acme', '/nothing'))).status()).toBe(404)
  await expect(page.getByRole('main').getByRole('link', { name: 'Acme' })).toBeVisible()
  await expect(page.getByRole('heading')).toHaveText('Page not found')
  await expectAccessible(page)
})

test("no typed path reaches another host's pages", async ({ site }) => {
  const acme = await site.signedIn('acme')
  const paths = [
    '/globex/jobs',
    '/../globex/jobs',
    '/%2e%2e/globex/jobs',
    '/site/admin',
    '/content/jobs',
    '/api/jobs',
    '/_next/jobs',
  ]
  for (const [client, path] of [[acme.at('localhost'), '/acme/jobs'], ...paths.map((path) => [acme, path])]) {
    let reply = await client.send(path)
    if (reply.status === 308) reply = await client.send(reply.headers.location)
    expect([path, reply.status]).toEqual([path, 404])
  }
})

test('a tenant, its user and a second host made by the CLI serve as soon as the command ends', async ({
  site,
}) => {
  expect((await site.http('fresh').send('/')).status).toBe(404)
  const created = await site.cli(['tenant', 'create', 'fresh', '--name', 'Fresh & <Co>'])
  expect(created).toMatchObject({ slug: 'fresh', url: site.url('fresh', '') })
  expect((await site.http('fresh').send('/')).text).toContain('Fresh &amp; &lt;Co&gt;')

  await site.cli(['user', 'add', 'fresh', 'first@fresh.example', '--password-stdin'], `${PASSWORD}\n`)
  await site.cli(['domain', 'add', 'fresh', 'App.Fresh.test'])
  const custom = await site.http(null).at('app.fresh.test').signIn('first@fresh.example', PASSWORD)
  expect((await custom.send('/jobs')).status).toBe(200)

  await site.cli(['feature', 'disable', 'fresh', 'jobs'])
  expect((await custom.send('/jobs')).status).toBe(404)
  expect((await custom.send('/dashboard')).text).not.toContain('/jobs')
  await site.cli(['domain', 'remove', 'fresh', 'app.fresh.test'])
  expect((await custom.send('/')).status).toBe(404)
})

test('suspension is a 403 and maintenance a 503, for pages and the API, until the tenant is resumed', async ({
  page,
  site,
  tenant,
  browserErrors,
}) => {
  const [member, api] = [await site.signedIn(tenant.slug, 'member'), await tenant.api()]
  for (const [command, status, heading] of [
    ['suspend', 403, 'Site suspended'],
    ['maintenance', 503, 'Down for maintenance'],
  ]) {
    await site.cli(['tenant', command, tenant.slug])
    for (const reply of [
      await member.send('/jobs'),
      await api.send('/api/v1/jobs'),
      await api.at('localhost').send('/api/v1/jobs'),
    ]) {
      expect([reply.status, 'retry-after' in reply.headers]).toEqual([status, status === 503])
    }
    await page.goto(site.url(tenant.slug))
    await expect(page.getByRole('heading')).toHaveText(heading)
    await expectAccessible(page)
  }
  expect(browserErrors.splice(0)).toEqual([expect.stringContaining('503')])
  await site.cli(['tenant', 'resume', tenant.slug])
  expect((await member.send('/jobs')).status).toBe(200)
})

test('tenant data is never to be cached, and a bad query or missing record has its status', async ({
  site,
}) => {
  const member = await site.signedIn('acme', 'member')
  for (const path of ['/dashboard', '/jobs', '/jobs/', '/jobs/1', '/api/v1/jobs']) {
    const { status, headers } = await member.send(path)
    expect([path, status, headers['cache-control']]).toEqual([
      path,
      200,
      expect.stringMatching(/private.*no-store/),
    ])
  }
  expect((await member.send('/jobs/q/colour-equals-red')).status).toBe(400)
  for (const path of ['/jobs/99999999', '/jobs/x', '/nowhere'])
    expect((await member.send(path)).status).toBe(404)
})
