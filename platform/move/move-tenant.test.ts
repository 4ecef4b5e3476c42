import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { withSession } from '@/platform/database/sql-session'
import { TenantDatabases } from '@/platform/database/tenant-databases'
import { findOperation } from '@/platform/operations/list-operations'
import { finished } from '@/platform/operations/start-operation'
import { EMPTY_QUERY } from '@/platform/query/query'
import { locateTenant, servingDatabase } from '@/platform/servers/locate'
import { addServer, listServers } from '@/platform/servers/servers'
import { createInstallation, testPostgresUrl } from '@/testing/installation'
import { addJobs, jobsOf, startWriters } from '@/testing/writers'
import { startDrain } from './drain-server'
import { startMove } from './move-tenant'
import { dropOldCopy, listOldCopies } from './old-copies'

let installation, platform, second
beforeAll(async () => {
  installation = await createInstallation()
  platform = installation.platform
  second = await installation.secondProcess()
  await installation.tenant('postgres')
  await addServer(installation, { name: 'other', url: testPostgresUrl() })
})
afterAll(() => installation.close())

test('a large table arrives on PostgreSQL ready to be read from its indexes alone', async () => {
  const context = await installation.tenant('sqlite')
  await addJobs(context, 2500)
  await finished(startMove(installation, context.tenant, 'pg'))
  const [job] = await context.unitOfWork.snapshot((session) =>
    session.query(`SELECT reltuples, relpages, relallvisible FROM pg_class WHERE relname = 'Job'`),
  )
  expect(job).toMatchObject({ reltuples: 2500, relallvisible: job.relpages })
})

describe.each([
  ['sqlite', 'pg'],
  ['postgres', 'other'],
  ['postgres', 'local'],
] as const)('from %s to %s', (engine, server) => {
  test('two processes write throughout, and no write fails or is lost', async () => {
    const context = await installation.tenant(engine)
    await addJobs(context, 2500)
    const writers = startWriters(context, [platform, second])
    await writers.written()
    const { id, finished } = await startMove(installation, context.tenant, server)
    const result = await finished
    await writers.verify()

    expect(result.rows).toBeGreaterThan(2500)
    expect((await servingDatabase(platform, context.tenant.id)).serverName).toBe(server)
    expect(await findOperation(second, id)).toMatchObject({ kind: 'move', state: 'done', result })
    expect(await context.services.jobRepository.count({ ...EMPTY_QUERY, search: 'bulk 2499' })).toBe(1)
  })

  test("a deleted record's id is not given out again", async () => {
    const { tenant, services } = await installation.tenant(engine)
    const last = await services.jobRepository.create({ name: 'Last' })
    await services.jobRepository.delete(last.id)
    await finished(startMove(installation, tenant, server))
    expect((await services.jobRepository.create({ name: 'Next' })).id).toBe(last.id + 1)
  })

  test('a process that knows only the old copy has its write held, never made', async () => {
    const context = await installation.tenant(engine)
    const { id } = context.tenant
    const old = await locateTenant(platform, id)
    await finished(startMove(installation, context.tenant, server))
    let asked = 0
    const locate = async () => (++asked <= 3 ? old : locateTenant(platform, id))
    const stale = new TenantDatabases({
      engines: platform.engines,
      schemas: platform.schemas,
      maxOpen: 2,
      locate,
    })
    await addJobs({ unitOfWork: stale.unitOfWork(id) }, 1)

    expect((await jobsOf(context)).size).toBe(1)
    expect(
      await withSession(platform.engines.session(old.location), (session) =>
        session.query('SELECT id FROM "Job"'),
      ),
    ).toEqual([])
  })
})

test('an import during the copy arrives whole', async () => {
  const context = await installation.tenant('sqlite')
  let importing
  const onProgress = ({ step }) => {
    if (step === 'Building indexes') importing = addJobs(context, 3000)
  }
  await finished(startMove(installation, context.tenant, 'pg', { onProgress }))
  await importing
  expect((await jobsOf(context)).size).toBe(3000)
})

test('the old copy stays until it is dropped, and the serving one cannot be', async () => {
  const { tenant } = await installation.tenant('postgres')
  const { oldCopy } = await finished(startMove(installation, tenant, 'local'))
  expect(await listOldCopies(platform, tenant.id)).toMatchObject([
    { id: oldCopy, server: 'pg', slug: tenant.slug },
  ])
  await expect(dropOldCopy(installation, (await servingDatabase(platform, tenant.id)).id)).rejects.toThrow(
    'no old copy',
  )
  await dropOldCopy(installation, oldCopy)
  expect(await platform.catalog.db.database.count({ where: { tenantId: tenant.id } })).toBe(1)
})

test('a move to where the tenant is, or to nowhere, is refused', async () => {
  const { tenant } = await installation.tenant()
  await expect(startMove(installation, tenant, 'local')).rejects.toThrow('already on local')
  await expect(startMove(installation, tenant, 'far')).rejects.toThrow('no server called far')
})

test('draining empties a server and closes it', async () => {
  await addServer(installation, { name: 'leaving', url: testPostgresUrl(), open: true })
  const contexts = [
    await installation.tenant('postgres', { server: 'leaving' }),
    await installation.tenant('postgres', { server: 'leaving' }),
  ]
  for (const context of contexts) await addJobs(context, 5)
  const { moved, failed } = await finished(startDrain(installation, 'leaving'))
  expect([moved.map(({ to }) => to), failed]).toEqual([['local', 'local'], []])
  expect(await listServers(platform)).toContainEqual(
    expect.objectContaining({ name: 'leaving', open: false, tenants: 0 }),
  )
  for (const context of contexts) expect((await jobsOf(context)).size).toBe(5)
})
