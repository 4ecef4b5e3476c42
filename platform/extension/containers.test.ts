import { asFunction } from 'awilix'
import { afterAll, beforeEach, expect, test, vi } from 'vitest'
import { application } from '@/application'
import { systemContext } from '@/platform/guard/acting-context'
import { exchanges } from '@/platform/observability/exchange'
import { deleteTenant } from '@/platform/tenants/delete-tenant'
import { createInstallation } from '@/testing/installation'
import { setBinding } from './bindings'

const disposed = []
const counter = (label) =>
  asFunction(() => ({ label, count: 0 })).disposer((service) => void disposed.push(service))

const counting = {
  name: 'counting',
  services: {
    counter: counter('plain').singleton(),
    visit: counter('visit').scoped(),
    nosy: asFunction(({ principal }) => principal).singleton(),
    brittle: asFunction(() => ({}))
      .singleton()
      .disposer(() => Promise.reject(new Error('Stuck.'))),
  },
  alternatives: { services: { counter: { other: counter('other').singleton() } } },
}
const loud = { decorators: { counter: (inner, { unitOfWork }) => ({ inner, unitOfWork }) } }
const options = {
  application: {
    ...application,
    modules: [...application.modules, counting],
    packages: { loud: async () => ({ default: loud }) },
  },
}
const installation = await createInstallation(options)
const elsewhere = { platform: await installation.secondProcess(), actor: 'test' }
const enter = (tenant) => systemContext(installation, tenant)
const eventually = (check) => vi.waitFor(check, { timeout: 20_000 })
afterAll(() => installation.close())
beforeEach(() => void disposed.splice(0))

test('a singleton lasts across requests, and tenants with one package do not share it', async () => {
  const one = await installation.tenant('sqlite', { package: 'loud' })
  const two = await installation.tenant('sqlite', { package: 'loud' })
  one.services.counter.inner.count++
  expect((await enter(one.tenant)).services.counter.inner.count).toBe(1)
  expect(two.services.counter.inner.count).toBe(0)
  expect(two.services.counter.unitOfWork).toBe(two.unitOfWork)
})

test("a singleton cannot keep a request's user", async () => {
  const { services } = await installation.tenant()
  expect(() => services.nosy).toThrow(/principal/)
})

test('a scoped service is made for each request and disposed of when that ends', async () => {
  const first = await installation.tenant()
  let end
  const ended = new Promise((resolve) => (end = resolve))
  const second = await exchanges.run({ id: '1', url: '/', ended }, () => enter(first.tenant))
  const { visit } = second.services
  expect(second.services.visit).toBe(visit)
  expect(first.services.visit).not.toBe(visit)
  expect(disposed).toEqual([])
  end()
  await eventually(() => expect(disposed).toEqual([visit]))
})

test('a new binding builds a new container, and the old one serves its request to the end', async () => {
  const old = await installation.tenant('sqlite', { package: 'loud' })
  const fresh = await enter(await setBinding(installation, old.tenant, 'counter', 'other'))
  expect(fresh.services.counter.inner.label).toBe('other')
  expect(old.services.counter.inner.label).toBe('plain')
  expect(disposed).toEqual([])
  await old.release()
  await old.release()
  expect(disposed).toEqual([{ label: 'plain', count: 0 }])
})

test.each([
  ['deletes', (tenant) => deleteTenant(elsewhere, tenant)],
  ['rebinds', (tenant) => setBinding(elsewhere, tenant, 'counter', 'other')],
])('an idle container is disposed of when another process %s its tenant', async (_, change) => {
  const { services, tenant, release } = await installation.tenant()
  const made = [services.counter, services.brittle]
  await release()
  expect(disposed).toEqual([])
  await change(tenant)
  await eventually(() => expect(disposed).toEqual([made[0]]))
})

test('a container is disposed of when it is evicted, and the rest on closing', async () => {
  const small = await createInstallation({ ...options, env: { FREEHOLD_MAX_OPEN_TENANTS: '2' } })
  for (const count of [1, 2, 3]) {
    const { services, release } = await small.tenant()
    services.counter.count = count
    await release()
  }
  await eventually(() => expect(disposed.map(({ count }) => count)).toEqual([1]))
  await small.close()
  expect(disposed.map(({ count }) => count)).toEqual([1, 2, 3])
})
