import { readdirSync, readFileSync } from 'node:fs'
import { request } from 'node:http'
import { join } from 'node:path'
import { Readable } from 'node:stream'
import { expect, test } from '@/testing/playwright'

const fixture = (name) => JSON.parse(readFileSync(`platform/query/fixtures/${name}.json`, 'utf8'))
const MEGABYTE = Buffer.alloc(1024 * 1024, 'a')

/** A POST whose body the test writes itself. */
function upload(api, path, headers = {}) {
  const all = { ...api.headers, host: api.host, ...headers }
  const sent = request({ host: '127.0.0.1', port: api.port, path, method: 'POST', headers: all })
  return { sent, reply: new Promise((resolve) => sent.on('response', resolve).on('error', resolve)) }
}

for (const engine of ['sqlite', 'postgres']) {
  test(`every path expression gives its rows over HTTP, on ${engine}`, async ({ site }) => {
    const api = await (await site.newTenant(engine)).api()
    for (const json of fixture('jobs')) expect((await api.send('/api/v1/jobs', { json })).status).toBe(201)
    for (const { expression, status = 200, total, ids } of fixture('path-queries')) {
      const reply = await api.send(`/api/v1/jobs/q/${expression}`)
      const found = {
        status: reply.status,
        total: reply.json().total,
        ids: reply.json().data?.map(({ id }) => id),
      }
      expect(found, expression).toEqual({ status, total, ids })
    }
  })
}

test('a path expression is decoded once, whatever it holds', async ({ tenant }) => {
  const api = await tenant.api()
  const names = ['a/b', 'a%2Fb', '100%', 'a+b', 'a b', '../..', 'a\\b', 'why?#', 'logo.png', 'a.rsc']
  for (const name of names) await api.send('/api/v1/jobs', { json: { name } })
  for (const name of names) {
    for (const end of ['', '/']) {
      const reply = await api.send(`/api/v1/jobs/q/name-equals-${encodeURIComponent(name)}${end}`)
      expect(
        reply.json().data?.map((job) => job.name),
        name + end,
      ).toEqual([name])
    }
  }
  expect((await api.send('/api/v1/jobs/q/name-equals-100%')).json()).toMatchObject({
    status: 400,
    detail: expect.stringContaining('"name-equals-100%"'),
  })
})

test('a login writes from its own origin only, and moves files even with the API off', async ({
  site,
  tenant,
}) => {
  const browser = await site.signedIn(tenant.slug, 'member')
  const create = async (headers) =>
    (await browser.send('/api/v1/jobs', { json: { name: 'A' }, headers })).status
  expect(await create({ origin: site.http('acme').origin })).toBe(403)
  expect(await create({ origin: 'null' })).toBe(403)
  expect(await create({ 'sec-fetch-site': 'same-site' })).toBe(403)
  expect(await create({ 'sec-fetch-site': 'cross-site' })).toBe(403)
  expect(await create({ origin: browser.origin, authorization: 'Bearer wrong' })).toBe(401)
  expect(await create({ origin: browser.origin })).toBe(201)
  expect(await create({ 'sec-fetch-site': 'same-origin' })).toBe(201)

  const api = await tenant.api()
  await site.cli(['feature', 'disable', tenant.slug, 'api'])
  expect((await browser.send('/api/v1/jobs/import', { body: 'Name\nB\n' })).json().imported).toBe(1)
  expect((await browser.send('/api/v1/jobs/export')).text.trim().split('\r\n')).toHaveLength(4)
  for (const [client, path] of [
    [browser, '/api/v1/jobs'],
    [browser, '/api/docs'],
    [api, '/api/v1/jobs/export'],
  ]) {
    expect((await client.send(path)).status, path).toBe(404)
  }
})

test('a file of 12 MB arrives whole, reports progress and exports again', async ({ tenant }) => {
  const api = await tenant.api()
  const body = `Name,Ignored\n${`Job,${'x'.repeat(4000)}\n`.repeat(3000)}`
  const reply = await api.send('/api/v1/jobs/import', { body, headers: { accept: 'application/x-ndjson' } })
  const lines = reply.text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))
  expect(new Set(lines.slice(0, -1).map(({ progress }) => progress.phase))).toEqual(
    new Set(['checking', 'writing']),
  )
  expect(lines.at(-1).result).toMatchObject({ imported: 3000, ignoredColumns: ['Ignored'] })
  const exported = await api.send('/api/v1/jobs/export')
  expect(exported.headers['cache-control']).toBe('private, no-store')
  expect(exported.text.trim().split('\r\n')).toHaveLength(3001)
})

test('an upload that breaks off imports nothing and leaves no file', async ({ site, tenant }) => {
  const api = await tenant.api()
  const folder = join(site.platform.settings.FREEHOLD_DATA_DIR, 'uploads')
  await api.send('/api/v1/jobs/import', { body: 'Name\nWhole\n' })
  const { sent } = upload(api, '/api/v1/jobs/import')
  sent.write('Name\nA\nB\n')
  await expect.poll(() => readdirSync(folder)).toHaveLength(1)
  sent.destroy()
  await expect.poll(() => readdirSync(folder)).toHaveLength(0)
  expect((await api.send('/api/v1/jobs')).json().total).toBe(1)
})

test('a body past its limit is a 413, whether or not its length is announced', async ({ tenant }) => {
  const api = await tenant.api()
  const json = { 'content-type': 'application/json' }
  for (const [path, headers, megabytes] of [
    ['/api/v1/jobs', json, 3],
    ['/api/v1/jobs', { ...json, 'content-length': 3 * MEGABYTE.length }, 3],
    ['/api/v1/jobs/import', { 'content-length': 300 * MEGABYTE.length }, 1],
    ['/api/v1/jobs/import', {}, 252],
  ]) {
    const { sent, reply } = upload(api, path, headers)
    Readable.from(Array(megabytes).fill(MEGABYTE)).pipe(sent, { end: false })
    expect((await reply).statusCode, `${path} ${megabytes}`).toBe(413)
    sent.destroy()
  }
})

test('Swagger UI tries out a create and a path expression, from our origin alone', async ({
  page,
  site,
  tenant,
  openAs,
}) => {
  const origins = new Set()
  page.on('request', (sent) => sent.url().startsWith('http') && origins.add(new URL(sent.url()).origin))
  async function tryOut(summary, fill) {
    const block = page.locator('.opblock', { hasText: summary })
    await block.locator('.opblock-summary-control').click()
    await block.getByRole('button', { name: 'Try it out' }).click()
    await fill?.(block)
    await block.getByRole('button', { name: 'Execute' }).click()
    return block.locator('.live-responses-table')
  }

  await openAs(tenant.slug, 'member', '/api/docs')
  await expect(await tryOut('Create one job')).toContainText('"version": 1')
  await page.screenshot({ path: test.info().outputPath('docs-1280.png') })

  await tenant.controllers.jobs.create({ name: 'In/out' })
  await page.context().clearCookies()
  await page.getByRole('button', { name: 'Authorize', exact: true }).click()
  await page.locator('#auth-bearer-value').fill((await tenant.api()).headers.authorization.slice(7))
  await page.getByRole('button', { name: 'Apply credentials' }).click()
  await page.locator('.auth-btn-wrapper').getByRole('button', { name: 'Close' }).click()
  const found = await tryOut('List jobs by a path expression', (block) =>
    block.getByPlaceholder('expression').fill('name-like-n%2Fo/take-1'),
  )
  await expect(found).toContainText('"name": "In/out"')
  expect([...origins]).toEqual([site.http(tenant.slug).origin])
  await page.setViewportSize({ width: 390, height: 800 })
  await page.evaluate(() => scrollTo(0, 0))
  await page.screenshot({ path: test.info().outputPath('docs-390.png') })
})
