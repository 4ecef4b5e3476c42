import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { parseTableQuery } from '@/platform/query/table-state'
import { freePort } from '@/testing/free-port'
import { createInstallation, ENGINES } from '@/testing/installation'
import { editTenant, setTenantState } from './change-tenant'
import { requireTenant } from './find-tenant'
import { countTenants, listTenants, tenantListable } from './list-tenants'

describe.each(ENGINES)('with the catalog on %s', (catalog) => {
  let installation, platform
  beforeAll(async () => {
    installation = await createInstallation({ catalog })
    platform = installation.platform
    await installation.tenant('sqlite', { slug: 'z', name: 'Zulu' })
    await installation.tenant('postgres', { slug: 'e', name: 'École' })
    const { tenant } = await installation.tenant('sqlite', { slug: 'a', name: 'alpha' })
    await setTenantState(installation, tenant, 'suspended')
    await platform.catalog.db.database.updateMany({
      where: { tenantId: tenant.id },
      data: { schemaVersion: '0000_Older+0' },
    })
  })
  afterAll(() => installation.close())

  async function list(expression = '') {
    const listable = await tenantListable(platform)
    return listTenants(platform, listable, parseTableQuery(listable, expression))
  }

  test.each([
    ['', 'aez'],
    ['sort-desc-createdAt', 'aez'],
    ['sort-server,name', 'aze'],
    ['search-ECOLE', 'e'],
    ['server-equals-local/state-equals-active', 'z'],
    ['schema-like-older', 'a'],
    ['plan-equals-default/page-2-2', 'z'],
  ])('"%s" lists %s', async (expression, slugs) => {
    expect((await list(expression)).rows.map(({ slug }) => slug).join('')).toBe(slugs)
  })

  test('rows tell size and whether the schema is current, and states are counted', async () => {
    const { rows, total } = await list()
    expect(total).toBe(3)
    expect(rows.map(({ current, bytes }) => [current, bytes > 10_000])).toEqual([
      [false, true],
      [true, true],
      [true, true],
    ])
    expect(await countTenants(platform)).toEqual({ active: 2, suspended: 1, maintenance: 0 })
  })

  test('an edit with one bad part changes nothing', async () => {
    const tenant = await requireTenant(platform, 'z')
    await expect(editTenant(installation, tenant, { name: 'Other', slug: 'a' })).rejects.toThrow(
      '"a" is taken',
    )
    expect(await requireTenant(platform, tenant.id)).toMatchObject({ name: 'Zulu', slug: 'z' })
  })

  test('tenants of a server that is down are listed without a size', async () => {
    const { db } = platform.catalog
    const { url } = await db.server.findUnique({ where: { name: 'pg' } })
    const down = platform.secret.seal(`postgres://nobody@127.0.0.1:${await freePort()}/postgres`)
    await db.server.update({ where: { name: 'pg' }, data: { url: down } })
    const { rows } = await list()
    await db.server.update({ where: { name: 'pg' }, data: { url } })
    expect(rows.map(({ bytes }) => bytes === null)).toEqual([false, true, false])
  })
})
