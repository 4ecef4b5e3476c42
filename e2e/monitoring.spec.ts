import { expect, PASSWORD, startSite, test } from '@/testing/playwright'

const TOKEN = 'a-token-for-the-scraper'

let site
test.beforeAll(async () => {
  const env = {
    FREEHOLD_ROOT_DOMAIN: 'watched.localhost',
    FREEHOLD_METRICS_TOKEN: TOKEN,
    FREEHOLD_SLOW_QUERY_MS: '0',
    FREEHOLD_MAX_OPEN_TENANTS: '1',
    FREEHOLD_LOG_LEVEL: 'info',
  }
  site = await startSite({ env })
})
test.afterAll(() => site.close())

const scrape = (token) =>
  site.http('any').send('/api/metrics', { headers: { authorization: `Bearer ${token}` } })

test('the log names the tenant and request, and holds no secret or searched text', async () => {
  const tenant = await site.newTenant()
  const [key, member] = [await tenant.api(), await site.signedIn(tenant.slug, 'member')]
  await member.send('/login?token=privatetoken')
  const { headers } = await key.at('watched.localhost').send('/api/v1/jobs/q/search-privateword')

  const lines = () =>
    site.server
      .output()
      .split('\n')
      .filter((line) => line.includes(headers['x-request-id']))
      .map((line) => JSON.parse(line))
  await expect.poll(lines).toContainEqual(
    expect.objectContaining({
      msg: 'request',
      tenant: tenant.slug,
      tenantId: tenant.tenant.id,
      path: '/api/v1/jobs/q',
      status: 200,
    }),
  )
  expect(lines()).toContainEqual(
    expect.objectContaining({ tenant: tenant.slug, sql: expect.stringContaining('"Job"') }),
  )
  for (const secret of [
    PASSWORD,
    key.headers.authorization.slice(7),
    ...member.cookies.values(),
    'privateword',
    'privatetoken',
  ]) {
    expect(site.server.output()).not.toContain(secret)
  }
})

test('metrics need the token, and count requests, errors, evictions and slow queries', async () => {
  expect((await scrape('wrong')).status).toBe(401)
  const tenants = [await site.newTenant(), await site.newTenant('postgres')]
  for (const tenant of tenants) await (await tenant.api()).send('/api/v1/jobs')
  await site.cli(['tenant', 'maintenance', tenants[0].slug])
  await site.http(tenants[0].slug).send('/')

  const { text } = await scrape(TOKEN)
  for (const line of [
    /^freehold_request_seconds_count\{kind="api",status="200"\} [1-9]/m,
    /^freehold_request_errors_total 1$/m,
    /^freehold_open_tenants 1$/m,
    /^freehold_pool_evictions_total [1-9]/m,
    /^freehold_slow_queries_total [1-9]/m,
    /^freehold_postgres_connections\{.*state="open"\} [1-9]/m,
    /^freehold_operations\{kind="create",state="done"\} [1-9]/m,
  ]) {
    expect(text).toMatch(line)
  }
})
