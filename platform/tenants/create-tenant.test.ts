import { readdirSync } from 'node:fs'
import pg from 'pg'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { tenantFilesDir } from '@/platform/servers/locate'
import { databaseName } from '@/platform/servers/server'
import { createInstallation, ENGINES, SERVERS, testPostgresUrl } from '@/testing/installation'
import { createTenant } from './create-tenant'

let installation
beforeAll(async () => {
  installation = await createInstallation()
  for (const engine of ENGINES) await installation.tenant(engine)
})
afterAll(() => installation.close())

async function traces(name) {
  const client = new pg.Client(testPostgresUrl())
  await client.connect()
  const sql =
    'SELECT datname FROM pg_database WHERE datname = $1 UNION ALL SELECT rolname FROM pg_roles WHERE rolname = $1'
  const { rows } = await client.query(sql, [name]).finally(() => client.end())
  return [
    ...rows,
    ...readdirSync(tenantFilesDir(installation.platform)).filter((file) => file.startsWith(name)),
  ]
}

describe.each(ENGINES)('on %s', (engine) => {
  const server = SERVERS[engine]

  test('a failure at the last step leaves no tenant, database, file or role', async () => {
    const { db } = installation.platform.catalog
    let databaseId
    const creating = createTenant(
      installation,
      { slug: 'doomed', server },
      {
        async along({ id }) {
          ;({ databaseId } = await installation.platform.catalog.db.tenant.findUnique({ where: { id } }))
          expect(await traces(databaseName(databaseId))).not.toEqual([])
          throw new Error('the last step failed')
        },
      },
    )
    await expect(creating).rejects.toThrow('the last step failed')
    expect(await db.tenant.count({ where: { slug: 'doomed' } })).toBe(0)
    expect(await db.database.count({ where: { id: databaseId } })).toBe(0)
    expect(await traces(databaseName(databaseId))).toEqual([])
  })

  test('of two processes creating one slug, one succeeds and the other leaves nothing', async () => {
    const { db } = installation.platform.catalog
    const rivals = [installation, { actor: 'rival', platform: await installation.secondProcess() }]
    const results = await Promise.allSettled(
      rivals.map((acting) => createTenant(acting, { slug: `race-${engine}`, server })),
    )
    expect(results.flatMap((result) => result.reason?.message ?? [])).toEqual([
      `"race-${engine}" is taken. Choose another.`,
    ])
    expect(await db.database.count()).toBe(await db.tenant.count())
  })
})

test.each([
  [{ slug: 'www' }, 'reserved'],
  [{ slug: 'fine', plan: 'gold' }, 'no plan called gold'],
  [{ slug: 'fine', package: 'absent' }, 'no package called absent'],
  [{ slug: 'fine', server: 'far' }, 'no server called far'],
])('%j is refused with its cause', async (input, cause) => {
  await expect(createTenant(installation, input)).rejects.toThrow(cause)
})
