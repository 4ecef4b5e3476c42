import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { createTenant } from '@/platform/tenants/create-tenant'
import { deleteTenant } from '@/platform/tenants/delete-tenant'
import { describeTenants } from '@/platform/tenants/describe-tenant'
import { requireTenant } from '@/platform/tenants/find-tenant'
import { createInstallation, ENGINES, testPostgresUrl } from '@/testing/installation'
import { addServer, listServers, removeServer, setServerOpen } from './servers'

describe.each(ENGINES)('with the catalog on %s', (catalog) => {
  let installation, platform
  beforeAll(async () => {
    installation = await createInstallation({ catalog })
    platform = installation.platform
    await addServer(installation, { name: 'pg', url: testPostgresUrl() })
  })
  afterAll(() => installation.close())

  async function place(slug) {
    const { id } = await createTenant(installation, { slug })
    return (await describeTenants(platform, id))[0].server
  }

  test("a server's password is neither listed, logged nor stored as it is", async () => {
    const { host, password } = new URL(testPostgresUrl())
    const { db } = platform.catalog
    const servers = await listServers(platform)
    expect(servers[1]).toEqual({ name: 'pg', engine: 'postgres', address: host, open: false, tenants: 0 })
    expect(JSON.stringify([await db.server.findMany(), await db.auditEntry.findMany()])).not.toContain(
      `:${password}@`,
    )
  })

  test('a tenant goes on the least loaded open server, and a server is removed only once it is empty', async () => {
    expect([await place('one'), await place('two')]).toEqual(['local', 'local'])
    await setServerOpen(installation, 'pg', true)
    expect(await place('three')).toBe('pg')
    for (const name of ['local', 'pg']) await setServerOpen(installation, name, false)
    await expect(place('four')).rejects.toThrow('No server is open')

    await expect(removeServer(installation, 'local')).rejects.toThrow('built in')
    await expect(removeServer(installation, 'pg')).rejects.toThrow('still holds 1 database,')
    await deleteTenant(installation, await requireTenant(platform, 'three'))
    await removeServer(installation, 'pg')
    expect(await listServers(platform)).toMatchObject([{ name: 'local', tenants: 2 }])
  })
})
