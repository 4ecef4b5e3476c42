import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { locateTenant } from '@/platform/servers/locate'
import { expect, expectAccessible, startSite, test } from '@/testing/playwright'
import { startPostgres } from '@/testing/postgres-server'

let site, postgres
test.beforeAll(async () => {
  postgres = await startPostgres({ fsync: 'off' })
  const env = {
    FREEHOLD_ROOT_DOMAIN: 'small.localhost',
    FREEHOLD_MAX_OPEN_TENANTS: '3',
    FREEHOLD_MAX_CONNECTIONS: '4',
    FREEHOLD_RATE_LIMIT: '0',
  }
  site = await startSite({ env, postgresUrl: postgres.url })
})
test.afterAll(async () => {
  await site.close()
  await postgres.remove()
})

async function tenantWithJob(engine) {
  const tenant = await site.newTenant(engine)
  await tenant.controllers.jobs.create({ name: `secret-of-${tenant.slug}` })
  return { ...tenant, key: await tenant.api(), member: await site.signedIn(tenant.slug, 'member') }
}

const secretsIn = ({ text }) => [...new Set(text.match(/secret-of-\w+/g))]

test("interleaved requests over more tenants than the pool holds each get only their own tenant's rows", async () => {
  const tenants = []
  for (let index = 0; index < 12; index++)
    tenants.push(await tenantWithJob(index % 3 ? 'sqlite' : 'postgres'))
  const ROUNDS = 6
  const visit = async ({ slug, key, member }) => {
    const own = `secret-of-${slug}`
    for (let round = 0; round < ROUNDS; round++) {
      const replies = await Promise.all([
        member.send('/jobs'),
        key.send('/api/v1/jobs?q=secret'),
        key.at('small.localhost').send('/api/v1/jobs/1'),
        key.send('/api/v1/jobs', { json: { name: own } }),
      ])
      expect(replies.map(secretsIn)).toEqual([[own], [own], [own], [own]])
    }
  }
  await Promise.all(tenants.map(visit))
  for (const { key } of tenants) expect((await key.send('/api/v1/jobs')).json().total).toBe(ROUNDS + 1)
})

async function expectUnavailable({ member, key }) {
  const replies = [
    await key.send('/api/v1/jobs', { json: { name: 'must not be acknowledged' } }),
    await member.send('/jobs'),
    await key.send('/api/v1/jobs'),
  ]
  expect(replies.map(({ status, headers }) => [status, 'retry-after' in headers])).toEqual(
    Array(3).fill([503, true]),
  )
  expect(replies.flatMap(secretsIn)).toEqual([])
}

async function expectServed({ slug, member, key }) {
  expect(secretsIn(await member.send('/jobs'))).toEqual([`secret-of-${slug}`])
  expect((await key.send('/api/v1/jobs')).json().total).toBe(1)
}

/** The tenant's file, with its log folded in and no process holding it. */
async function closedFile({ platform, tenant }, ...others) {
  const { location, databaseId } = await locateTenant(platform, tenant.id)
  await platform.databases.pool.retire(databaseId)
  for (const other of others) await expectServed(other)
  await expect.poll(() => existsSync(`${location.path}-wal`)).toBe(false)
  return location.path
}

test("a file that is missing, corrupt or another tenant's is a 503 for its tenant alone, until it is back", async ({
  page,
  browserErrors,
}) => {
  const [victim, donor, ...others] = await Promise.all(
    Array.from({ length: 5 }, () => tenantWithJob('sqlite')),
  )
  const [path, donorPath] = [await closedFile(victim, ...others), await closedFile(donor, ...others)]
  renameSync(path, `${path}.kept`)

  await expectUnavailable(victim)
  expect(existsSync(path)).toBe(false)
  expect((await page.goto(site.url(victim.slug))).status()).toBe(503)
  await expect(page.getByRole('heading')).toHaveText('Temporarily unavailable')
  await expectAccessible(page)
  expect(browserErrors.splice(0)).toEqual([expect.stringContaining('503')])

  for (const content of ['', 'not a database '.repeat(1000), readFileSync(donorPath)]) {
    writeFileSync(path, content)
    await expectUnavailable(victim)
    await expectServed(donor)
  }
  renameSync(`${path}.kept`, path)
  await expectServed(victim)
  expect(site.server.output()).toContain(`${path} is missing`)
})

test('a file removed while it is open takes no more writes', async () => {
  const victim = await tenantWithJob('sqlite')
  await expectServed(victim)
  const { location } = await locateTenant(site.platform, victim.tenant.id)
  renameSync(location.path, `${location.path}.kept`)
  await expectUnavailable(victim)
})

test('an unreachable PostgreSQL is a 503 for its tenants alone, and they come back with it', async () => {
  const [remote, local] = [await tenantWithJob('postgres'), await tenantWithJob('sqlite')]
  await expectServed(remote)
  await postgres.stop()
  expect((await remote.member.send('/jobs')).status).toBe(503)
  await expectUnavailable(remote)
  await expectServed(local)
  await postgres.start()
  await expectServed(remote)
})
