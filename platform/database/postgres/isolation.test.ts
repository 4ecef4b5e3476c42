import pg from 'pg'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { locateTenant } from '@/platform/servers/locate'
import { createInstallation, testPostgresUrl } from '@/testing/installation'

const MAX_CONNECTIONS = 6

let installation
let tenants
beforeAll(async () => {
  const env = { FREEHOLD_MAX_CONNECTIONS: String(MAX_CONNECTIONS) }
  installation = await createInstallation({ catalog: 'postgres', env })
  tenants = []
  for (let count = 0; count < 10; count++) tenants.push(await installation.tenant('postgres'))
})
afterAll(() => installation.close())

const urlOf = async ({ platform, tenant }) => new URL((await locateTenant(platform, tenant.id)).location.url)

async function query(url, sql, values) {
  const client = new pg.Client(String(url))
  await client.connect()
  return (await client.query(sql, values).finally(() => client.end())).rows
}

test("a tenant's role reaches its own database, and neither another tenant's nor the catalog", async () => {
  const [own, other] = await Promise.all(tenants.slice(0, 2).map(urlOf))
  const rights =
    'SELECT rolsuper OR rolcreatedb OR rolcreaterole AS any FROM pg_roles WHERE rolname = current_user'
  expect(await query(own, rights)).toEqual([{ any: false }])
  for (const { pathname } of [other, new URL(installation.env.FREEHOLD_CATALOG_URL)]) {
    await expect(query(new URL(pathname, own), 'SELECT 1')).rejects.toThrow('permission denied for database')
  }
})

test('the catalog holds no password in the clear', async () => {
  const { db } = installation.platform.catalog
  const stored = JSON.stringify([await db.server.findMany(), await db.database.findMany()])
  expect(stored).toContain(tenants[0].tenant.id)
  expect(stored).not.toContain(new URL(testPostgresUrl()).password)
  expect(stored).not.toContain((await urlOf(tenants[0])).password)
})

test('more busy tenants than connections are all served, within the budget', async () => {
  const urls = [...(await Promise.all(tenants.map(urlOf))), new URL(installation.env.FREEHOLD_CATALOG_URL)]
  const databases = urls.map((url) => url.pathname.slice(1))
  const counting = `SELECT count(*)::int AS open FROM pg_stat_activity WHERE datname = ANY($1) AND backend_type = 'client backend'`
  const served = await Promise.all(
    Array.from({ length: 60 }, (_, index) =>
      tenants[index % tenants.length].unitOfWork.read(async (db) => {
        const [{ name }] = await db.$queryRawUnsafe(
          'SELECT current_database()::text AS name, pg_sleep(0.01)::text',
        )
        const [{ open }] = await db.$queryRawUnsafe(counting, databases)
        return { name, open }
      }),
    ),
  )
  expect(served.map(({ name }) => name)).toEqual(served.map((_, index) => databases[index % tenants.length]))
  expect(Math.max(...served.map(({ open }) => open))).toBeLessThanOrEqual(MAX_CONNECTIONS)
})
