import { setTimeout as sleep } from 'node:timers/promises'
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest'
import { findSite } from '@/platform/hosts/find-site'
import { renameTenant, setTenantState } from '@/platform/tenants/change-tenant'
import { findTenant } from '@/platform/tenants/find-tenant'
import { createInstallation, ENGINES } from '@/testing/installation'
import { signal } from '@/testing/signal'
import { CatalogCache, EVERYTHING } from './catalog-cache'

describe.each(ENGINES)('a catalog on %s', (engine) => {
  let installation, catalog, other
  beforeAll(async () => {
    installation = await createInstallation({ catalog: engine })
    catalog = installation.platform.catalog
    other = await installation.secondProcess()
  })
  afterAll(() => installation.close())

  test('another process sees a new tenant, though it had found none there', async () => {
    expect(await findSite(other, 'fresh.localhost')).toEqual({ kind: 'unknown' })
    await installation.tenant('sqlite', { slug: 'fresh' })
    await catalog.settled()
    expect(await findSite(other, 'Fresh.localhost.:3000')).toMatchObject({ tenant: { slug: 'fresh' } })
  })

  test('another process sees a change to a tenant that it had cached', async () => {
    const { tenant } = await installation.tenant()
    expect((await findTenant(other, tenant.slug)).state).toBe('active')
    await renameTenant(installation, await setTenantState(installation, tenant, 'suspended'), 'renamed')
    await catalog.settled()
    expect(await findSite(other, `${tenant.slug}.localhost`)).toMatchObject({
      kind: 'moved',
      tenant: { slug: 'renamed', state: 'suspended' },
    })
  })

  test('a value is loaded once, and again only after a change to its own scope', async () => {
    const load = vi.fn(async () => 'value')
    const read = () => other.catalog.cached('key', load, () => 'mine')
    const change = (scope) => catalog.change(scope, async () => undefined).then(() => catalog.settled())
    await Promise.all([read(), read()])
    await change('theirs')
    await read()
    expect(load).toHaveBeenCalledTimes(1)
    for (const scope of ['mine', EVERYTHING]) await change(scope).then(read)
    expect(load).toHaveBeenCalledTimes(3)
  })

  test("a lone write does not vanish with another request's rollback", async () => {
    const [written, mayEnd] = [signal(), signal()]
    const doomed = catalog.change('scope', async (db) => {
      await db.setting.create({ data: { key: 'test.uncommitted', value: 1 } })
      written.fire()
      await mayEnd.fired
      throw new Error('rolled back')
    })
    await written.fired
    const stored = () => catalog.db.setting.findMany({ where: { key: { startsWith: 'test.' } } })
    expect(await stored()).toEqual([])
    const lone = catalog.db.setting.create({ data: { key: 'test.acknowledged', value: 1 } }).then()
    await sleep(50)
    mayEnd.fire()
    await expect(doomed).rejects.toThrow('rolled back')
    await lone
    expect(await stored()).toEqual([{ key: 'test.acknowledged', value: 1 }])
  })

  test('changes from two processes run one at a time', async () => {
    await catalog.db.setting.create({ data: { key: 'count', value: 0 } })
    const where = { key: 'count' }
    const increment = async (db) =>
      db.setting.update({ where, data: { value: (await db.setting.findUnique({ where })).value + 1 } })
    await Promise.all(
      Array.from({ length: 20 }, (_, index) =>
        (index % 2 ? other.catalog : catalog).change('scope', increment),
      ),
    )
    expect((await catalog.db.setting.findUnique({ where })).value).toBe(20)
  })
})

test('a change made while a value is loading outdates it', async () => {
  const cache = new CatalogCache()
  const loaded = signal()
  const scope = () => 'scope'
  const first = cache.get('key', () => loaded.fired.then(() => 'old'), scope)
  cache.forget('scope')
  loaded.fire()
  await first
  expect(await cache.get('key', async () => 'new', scope)).toBe('new')
})
