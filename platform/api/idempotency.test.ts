import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, it, vi } from 'vitest'
import { apiTenant } from '@/testing/api'
import { createInstallation, ENGINES } from '@/testing/installation'

let installation, second

beforeAll(async () => {
  installation = await createInstallation()
  second = await installation.secondProcess()
})
afterEach(() => vi.useRealTimers())
afterAll(() => installation.close())

describe.each(ENGINES)('on %s', (engine) => {
  let tenant
  beforeAll(async () => void (tenant = await apiTenant(installation, engine)))
  beforeEach(() =>
    tenant.unitOfWork.run(async (db) => {
      await db.job.deleteMany()
      await db.idempotentReply.deleteMany()
    }),
  )
  const post = (path, key, call) => tenant.send(path, { ...call, headers: { 'idempotency-key': key } })
  const total = async () => (await tenant.client.get('/jobs')).total

  it.each([
    ['/jobs', { json: { name: 'Once' } }, 201],
    ['/jobs/import', { body: 'Name\nOnce\n' }, 200],
  ])('%s writes once for repeats that reach two nodes together', async (path, call, status) => {
    const nodes = [tenant.platform, second, tenant.platform, second]
    const replies = await Promise.all(nodes.map((node) => post(path, 'k', { ...call, node })))
    replies.push(await post(path, 'k', call))
    expect(replies.map((reply) => reply.status)).toEqual(Array(5).fill(status))
    expect(new Set(await Promise.all(replies.map((reply) => reply.text()))).size).toBe(1)
    expect(replies.filter(({ headers }) => headers.has('idempotent-replayed'))).toHaveLength(4)
    expect(await total()).toBe(1)
  })

  it('refuses a key with another body, path or file, but not with members in another order', async () => {
    await post('/jobs', 'k', { json: { name: 'A', priority: 1 } })
    expect((await post('/jobs', '"k"', { json: { priority: 1, name: 'A' } })).status).toBe(201)
    expect((await post('/jobs', 'k', { json: { name: 'B', priority: 1 } })).status).toBe(422)
    await post('/jobs', 'path', { json: { name: 'A' } })
    expect((await post('/devices', 'path', { json: { name: 'A' } })).status).toBe(422)
    await post('/jobs/import', 'file', { body: 'Name\nA\n' })
    expect((await post('/jobs/import', 'file', { body: 'Name\nB\n' })).status).toBe(422)
    expect((await post('/jobs', 'k'.repeat(256), { json: { name: 'A' } })).status).toBe(400)
    expect(await total()).toBe(3)
  })

  it('leaves the key free after a refusal or a dry run', async () => {
    await tenant.send('/devices', { json: { name: 'A', serialNumber: 'S1' } })
    expect((await post('/devices', 'k', { json: { name: 'B', serialNumber: 's1' } })).status).toBe(422)
    expect((await post('/devices', 'k', { json: { name: 'B', serialNumber: 's2' } })).status).toBe(201)
    await post('/jobs/import?dryRun=true', 'dry', { body: 'Name\nA\n' })
    await post('/jobs/import', 'dry', { body: 'Name\nA\n' })
    expect(await total()).toBe(1)
  })

  it('forgets keys after a day', async () => {
    const repeat = async () => {
      await post('/jobs/import', 'file', { body: 'Name\nA\n' })
      await post('/jobs', 'k', { json: { name: 'A' } })
      return total()
    }
    await post('/jobs', 'unused', { json: { name: 'A' } })
    expect(await repeat()).toBe(3)
    vi.setSystemTime(Date.now() + 23 * 3_600_000)
    expect(await repeat()).toBe(3)
    vi.setSystemTime(Date.now() + 2 * 3_600_000)
    expect(await repeat()).toBe(5)
    expect(await tenant.unitOfWork.read((db) => db.idempotentReply.count())).toBe(2)
  })

  it('creates nothing when the reply cannot be stored', async () => {
    const script = (sql) => tenant.unitOfWork.bulk((session) => session.script(sql))
    await post('/jobs', 'first', { json: { name: 'A' } })
    await script('CREATE UNIQUE INDEX one_reply ON "IdempotentReply" (status)')
    expect((await post('/jobs', 'second', { json: { name: 'B' } })).status).toBe(500)
    await script('DROP INDEX one_reply')
    expect(await total()).toBe(1)
  })
})
