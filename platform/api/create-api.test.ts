import { afterAll, afterEach, beforeAll, expect, it, vi } from 'vitest'
import { z } from 'zod'
import { application } from '@/application'
import { JobsController } from '@/modules/jobs'
import { invalidField } from '@/platform/errors/problem'
import { setFeature } from '@/platform/features/set-feature'
import { createKey, revokeKey } from '@/platform/keys/api-keys'
import { apiTenant } from '@/testing/api'
import { createInstallation } from '@/testing/installation'
import { defineOperation, idParameter } from './operation'
import { listOperations } from './operations'

class StrictJobs extends JobsController {
  create(input) {
    if (input.name === 'Crash') throw new Error('The password is hunter2.')
    if (!input.customer) throw invalidField('customer', 'Name the customer.')
    return super.create(input)
  }
}

const strict = {
  controllers: { jobs: StrictJobs },
  api: [
    defineOperation({
      method: 'get',
      path: '/jobs/newest',
      summary: 'Newest',
      rule: { feature: 'jobs', role: 'member' },
      query: z.object({ count: z.coerce.number().default(1) }),
      reply: z.number(),
      handle: (_, { query }) => query.count,
    }),
    defineOperation({
      method: 'delete',
      path: '/jobs/{job}',
      summary: 'Cancel',
      rule: { controller: 'jobs', action: 'delete' },
      params: z.object({ job: idParameter }),
      handle: async ({ controllers }, { params }) =>
        void (await controllers.jobs.edit(params.job, { status: 'cancelled' })),
    }),
  ],
}
const withPackage = { ...application, packages: { strict: async () => ({ default: strict }) } }

let installation, one, other

beforeAll(async () => {
  installation = await createInstallation({ application: withPackage })
  one = await apiTenant(installation)
  other = await apiTenant(installation, 'sqlite', { package: 'strict' })
})
afterEach(() => vi.useRealTimers())
afterAll(() => installation.close())

const statusOf = async (tenant, path, call) => (await tenant.send(path, call)).status

it('refuses every operation without a credential, to another tenant, and every write to a viewer', async () => {
  const viewer = await other.as('viewer')
  for (const { method, path } of await listOperations(withPackage)) {
    const address = path.slice('/api/v1'.length).replace(/{\w+}/, '1')
    const as = (headers) => statusOf(other, address, { method, headers })
    expect(await as({ authorization: '' }), path).toBe(401)
    expect(await as({ authorization: `Bearer ${one.key}` }), path).toBe(403)
    if (method !== 'GET' && !path.endsWith('/datatables')) expect(await as(viewer), path).toBe(403)
  }
})

it('takes the tenant from the host, the header or the key, and needs them to agree', async () => {
  const as = (headers) => statusOf(one, '/jobs', { headers })
  expect(await as({ host: 'localhost' })).toBe(200)
  expect(await as({ host: '127.0.0.1:3000', tenantid: one.tenant.id })).toBe(200)
  expect(await as({ tenantid: one.tenant.slug })).toBe(200)
  expect(await as({ tenantid: other.tenant.id })).toBe(403)
  expect(await as({ host: 'localhost', tenantid: 'nobody' })).toBe(403)
})

it('refuses a key once it is revoked or has expired, as problem JSON', async () => {
  const revoked = await createKey(installation, one.tenant)
  const expiring = await createKey(installation, one.tenant, { expiresAt: new Date(Date.now() + 3_600_000) })
  const send = ({ key }) => one.send('/jobs', { headers: { authorization: `bearer ${key}` } })
  expect([(await send(revoked)).status, (await send(expiring)).status]).toEqual([200, 200])
  await revokeKey(installation, one.tenant, revoked.id)
  vi.setSystemTime(Date.now() + 3_600_001)
  for (const reply of [await send(revoked), await send(expiring)]) {
    expect(await reply.json()).toMatchObject({ type: 'about:blank', title: 'Unauthorized', status: 401 })
    expect(Object.fromEntries(reply.headers)).toMatchObject({
      'content-type': 'application/problem+json',
      'cache-control': 'private, no-store',
      'www-authenticate': 'Bearer',
    })
  }
})

it("records a key's first use, and then serves it without the catalog", async () => {
  const { catalog } = installation.platform
  const fresh = await apiTenant(installation)
  const { id, key } = await createKey(installation, fresh.tenant)
  const call = { headers: { authorization: `Bearer ${key}` } }
  await catalog.check()
  await fresh.send('/jobs', call)
  await expect
    .poll(async () => (await catalog.db.apiKey.findFirst({ where: { id } })).lastUsedAt)
    .not.toBeNull()
  const { client } = catalog
  catalog.client = undefined
  try {
    for (let count = 0; count < 5; count++) expect(await statusOf(fresh, '/jobs', call)).toBe(200)
  } finally {
    catalog.client = client
  }
})

it('has nothing where a feature is off, whatever the role or method', async () => {
  const tenant = await apiTenant(installation)
  await setFeature(installation, tenant.tenant, 'devices', false)
  await setFeature(installation, tenant.tenant, 'jobs.create', false)
  expect(await statusOf(tenant, '/devices')).toBe(404)
  expect(await statusOf(tenant, '/devices', { method: 'PUT' })).toBe(404)
  expect(await statusOf(tenant, '/jobs', { json: {}, headers: await tenant.as('viewer') })).toBe(404)
  expect(await statusOf(tenant, '/orders/import', { body: 'Customer\nAda\n' })).toBe(404)
  const wrongMethod = await tenant.send('/jobs', { method: 'PUT' })
  expect([wrongMethod.status, wrongMethod.headers.get('allow')]).toEqual([405, 'GET'])
  await setFeature(installation, tenant.tenant, 'api', false)
  expect(await statusOf(tenant, '/jobs')).toBe(404)
})

it("gives a package's operations and overrides to its own tenants alone", async () => {
  expect(await (await other.send('/jobs/newest?count=3')).json()).toBe(3)
  expect(await statusOf(other, '/jobs/newest?count=many')).toBe(400)
  expect(await statusOf(one, '/jobs/newest')).toBe(404)
  expect(await (await other.send('/openapi.json')).text()).toContain('/jobs/newest')
  expect(await (await one.send('/openapi.json')).text()).not.toContain('/jobs/newest')

  expect(await statusOf(one, '/jobs', { json: { name: 'A' } })).toBe(201)
  expect(await statusOf(other, '/jobs', { json: { name: 'A' } })).toBe(422)
  const { id } = await other.client.post('/jobs', { body: { name: 'A', customer: 'Ada' } })
  expect(await statusOf(other, `/jobs/${id}`, { method: 'DELETE' })).toBe(204)
  expect(await other.client.get('/jobs/{id}', { params: { id } })).toMatchObject({ status: 'cancelled' })
})

it('keeps the cause of a failure from the caller', async () => {
  const reply = await other.send('/jobs', { json: { name: 'Crash' } })
  expect(reply.status).toBe(500)
  expect(await reply.text()).not.toContain('hunter2')
})

it.each([
  [400, '{"name":', 'application/json'],
  [400, '', 'application/json'],
  [400, Buffer.from('{"name":"\xe9"}', 'latin1'), 'application/json'],
  [413, JSON.stringify({ name: 'a'.repeat(1024 * 1024) }), 'application/json'],
  [415, '{"name":"A"}', 'text/plain'],
  [422, '['.repeat(100_000) + ']'.repeat(100_000), 'application/json'],
  [422, 'null', 'application/json'],
  [422, '{"name":"A","__proto__":{"urgent":true},"x":1}', 'application/json'],
  [201, '\uFEFF{"name":"é"}', 'Application/JSON; charset=utf-8'],
])('answers %i to body %#', async (status, body, type) => {
  expect(await statusOf(one, '/jobs', { body, headers: { 'content-type': type } })).toBe(status)
})
