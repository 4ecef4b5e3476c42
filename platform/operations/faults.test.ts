import { spawnSync } from 'node:child_process'
import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, afterEach, beforeAll, describe, expect, test, vi } from 'vitest'
import { generatedDir } from '@/bin/project.js'
import { startBackup } from '@/platform/backup/take-backup'
import { withSession } from '@/platform/database/sql-session'
import { startMove } from '@/platform/move/move-tenant'
import { locateDatabase, servingDatabase, tenantFilesDir } from '@/platform/servers/locate'
import { dropUnwanted } from '@/platform/servers/provision'
import { addServer } from '@/platform/servers/servers'
import { startDelete } from '@/platform/tenants/delete-tenant'
import { createInstallation } from '@/testing/installation'
import { startPostgres } from '@/testing/postgres-server'
import { runCli } from '@/testing/processes'
import { signal } from '@/testing/signal'
import { addJobs, jobsOf, startWriters } from '@/testing/writers'
import { findOperation, listOperations } from './list-operations'
import { Operation } from './operation'
import { isAbandoned, LEASE_MS } from './owner'
import { recoverOperation, recoverOperations } from './recover'
import { finished, startOperation } from './start-operation'

let installation, platform, db, mover, own
beforeAll(async () => {
  installation = await createInstallation({ catalog: 'postgres' })
  platform = installation.platform
  db = platform.catalog.db
  mover = { actor: 'mover', platform: await installation.secondProcess() }
  await installation.tenant('postgres')
  own = await startPostgres({ timezone: 'America/St_Johns', datestyle: 'SQL, DMY', fsync: 'off' })
  await addServer(installation, { name: 'own', url: own.url })
})
afterEach(() => vi.restoreAllMocks())
afterAll(async () => {
  await installation.close()
  await own.remove()
})

/** A move changes the catalog before it captures, before it stops writes, and to switch. */
const MOMENTS = { 'before capturing': 1, 'before stopping writes': 2, 'with writes stopped': 3 }

function duringMove(moment: keyof typeof MOMENTS, interfere, { after = false } = {}) {
  const { catalog } = mover.platform
  const change = catalog.change.bind(catalog)
  let calls = 0
  vi.spyOn(catalog, 'change').mockImplementation(async (...args) => {
    const due = ++calls === MOMENTS[moment]
    if (due && !after) await interfere()
    const result = await change(...args)
    if (due && after) await interfere()
    return result
  })
}

const serverOf = async ({ tenant }) => (await servingDatabase(platform, tenant.id)).serverName
const databasesOf = ({ tenant }) => db.database.count({ where: { tenantId: tenant.id } })

test.each([
  ['before capturing', true],
  ['before stopping writes', true],
  ['with writes stopped', false],
] as const)('a move that stalls %s and is undone can do nothing when it wakes', async (moment, after) => {
  const context = await installation.tenant()
  const writers = startWriters(context)
  const takeOver = async () => {
    expect(
      await recoverOperation(platform, await db.operation.findUnique({ where: { lock: context.tenant.id } })),
    ).toBe(true)
    await writers.written()
  }
  duringMove(moment, takeOver, { after })
  await expect(finished(startMove(mover, context.tenant, 'pg'))).rejects.toThrow()
  await writers.verify()
  expect([await serverOf(context), await databasesOf(context)]).toEqual(['local', 1])
})

test("a tenant has one operation at a time, and a live owner's is left alone", async () => {
  const { tenant } = await installation.tenant()
  let release
  const gate = new Promise((resolve) => (release = resolve))
  const first = await startOperation(
    mover,
    { kind: 'move', realm: tenant.id, subject: tenant.slug },
    {},
    async (operation) => {
      operation.step('Copying', 10)
      operation.advance(4)
      await gate
    },
  )
  await expect(startBackup(installation, tenant)).rejects.toThrow(
    `Another operation on ${tenant.slug} (move) is under way`,
  )
  expect(await runCli(installation.env, ['backup', tenant.slug])).toMatchObject({ status: 1 })
  await expect
    .poll(() => findOperation(platform, first.id), { timeout: 30_000 })
    .toMatchObject({ state: 'running', step: 'Copying', done: 4, total: 10 })
  release()
  await first.finished
  await finished(startBackup(installation, tenant))
})

test('an owner on another machine counts as gone only when its heartbeat has stopped', () => {
  const elsewhere = { owner: 'o', machine: 'elsewhere', pid: process.pid }
  expect(isAbandoned({ ...elsewhere, heartbeatAt: new Date() })).toBe(false)
  expect(isAbandoned({ ...elsewhere, heartbeatAt: new Date(Date.now() - LEASE_MS - 1) })).toBe(true)
})

test('closing the platform undoes a move that is under way', async () => {
  const context = await installation.tenant()
  await addJobs(context, 5000)
  const closing = { actor: 'closing', platform: await installation.secondProcess() }
  let closed
  const onProgress = ({ done }) => done > 0 && (closed ??= closing.platform.close())
  await expect(finished(startMove(closing, context.tenant, 'pg', { onProgress }))).rejects.toThrow(
    'was stopped',
  )
  await closed
  await addJobs(context, 1)
  expect([await serverOf(context), await databasesOf(context)]).toEqual(['local', 1])
})

test('a copy that differs from its source is refused', async () => {
  const context = await installation.tenant()
  await addJobs(context, 3)
  duringMove('before capturing', async () => {
    const row = await db.database.findFirst({
      where: { tenantId: context.tenant.id, state: 'building' },
      include: { server: true },
    })
    await withSession(platform.engines.session(locateDatabase(platform, row).location), (session) =>
      session.script(
        'ALTER TABLE "Job" ALTER "createdAt" TYPE timestamp(0); ALTER TABLE "Job" ALTER "name" TYPE char(20)',
      ),
    )
  })
  await expect(finished(startMove(mover, context.tenant, 'pg'))).rejects.toThrow(
    'The copy of Job is not exact',
  )
  expect([await serverOf(context), await databasesOf(context)]).toEqual(['local', 1])
})

test('a destination that crashes fails the move, and none of the writes', async () => {
  const context = await installation.tenant()
  const writers = startWriters(context)
  duringMove('before stopping writes', () => own.stop('immediate'))
  await expect(finished(startMove(mover, context.tenant, 'own'))).rejects.toThrow('not available')
  await writers.written()
  await own.start()
  await dropUnwanted(platform)
  expect(await databasesOf(context)).toBe(1)
  await finished(startMove(mover, context.tenant, 'own'))
  await writers.verify()
})

test('a destination that goes silent with writes stopped fails the move, and none of the writes', async () => {
  const context = await installation.tenant()
  const writers = startWriters(context)
  await writers.written()
  let blocker
  duringMove('before stopping writes', async () => {
    const where = { tenantId: context.tenant.id, state: 'building' }
    const row = await db.database.findFirst({ where, include: { server: true } })
    blocker = await platform.engines.session(locateDatabase(platform, row).location)
    // Only the last round sets the id counters.
    await blocker.script('BEGIN; ALTER SEQUENCE "Job_id_seq" CACHE 1')
  })
  await expect(finished(startMove(mover, context.tenant, 'own'))).rejects.toThrow('stopped answering')
  await blocker.close()
  await writers.verify()
  expect(await serverOf(context)).toBe('local')
})

test.each(['run', 'bulk'])(
  "a process that freezes in %s does not keep the tenant's other writes out",
  async (how) => {
    const context = await installation.tenant('postgres')
    const [frozen, thawed] = [signal(), signal()]
    const stalled = mover.platform.databases.unitOfWork(context.tenant.id)[how](async () => {
      frozen.fire()
      await thawed.fired
    })
    await frozen.fired
    await addJobs(context, 1)
    thawed.fire()
    await expect(stalled).rejects.toThrow()
    expect((await jobsOf(context)).size).toBe(1)
  },
)

/** Leaves the source down with its writes stopped, and the move waiting to be undone. */
async function strandMove(context) {
  duringMove('with writes stopped', async () => {
    await own.stop('immediate')
    throw new Error('The catalog went down with it.')
  })
  await expect(finished(startMove(mover, context.tenant, 'local'))).rejects.toThrow('went down')
  vi.restoreAllMocks()
  expect(await listOperations(platform, { active: true })).toMatchObject([{ state: 'undoing' }])
}

test('a source that restarts with its writes stopped takes them again once it is back', async () => {
  const context = await installation.tenant('postgres', { server: 'own' })
  const writers = startWriters(context)
  await writers.written()
  await strandMove(context)
  await own.start()
  await recoverOperations(platform)
  await writers.verify({ mayFail: true })
  expect([await serverOf(context), await listOperations(platform, { active: true })]).toEqual(['own', []])
})

test("a delete that dies as it takes a stranded move's place does not leave writes stopped", async () => {
  const context = await installation.tenant('postgres', { server: 'own' })
  await strandMove(context)
  const { letGo } = Operation.prototype
  vi.spyOn(Operation.prototype, 'letGo').mockImplementationOnce(async function () {
    await letGo.call(this)
    throw new Error('The process died.')
  })
  await expect(startDelete(mover, context.tenant)).rejects.toThrow('The process died.')
  await own.start()
  await recoverOperations(platform)
  await addJobs(context, 1)
  expect([(await jobsOf(context)).size, await listOperations(platform, { active: true })]).toEqual([1, []])
})

test('instants and dates survive servers and processes in other time zones', async () => {
  const { tenant, services } = await installation.tenant()
  const job = await services.jobRepository.create({ name: 'Timed', dueDate: '2024-03-01' })
  for (const [server, TZ] of [
    ['own', 'Asia/Kathmandu'],
    ['pg', 'America/Los_Angeles'],
    ['local', 'Pacific/Kiritimati'],
  ]) {
    expect(await runCli({ ...installation.env, TZ }, ['move', tenant.slug, '--to', server])).toMatchObject({
      status: 0,
    })
    expect(await services.jobRepository.get(job.id)).toEqual(job)
  }
})

describe.runIf(process.platform !== 'win32')('when no file may grow past a limit', () => {
  const limited = (blocks, ...args) =>
    spawnSync(
      '/bin/sh',
      [
        '-c',
        `ulimit -f ${blocks} && exec "$@"`,
        'sh',
        process.execPath,
        join(generatedDir, 'cli-main.js'),
        ...args,
      ],
      {
        env: installation.env,
        cwd: generatedDir,
        encoding: 'utf8',
      },
    )

  test('a move and a backup fail, and leave nothing behind', async () => {
    const context = await installation.tenant('postgres')
    await addJobs(context, 20_000)
    const files = readdirSync(tenantFilesDir(platform)).filter((name) => name.endsWith('.db'))
    expect(limited(1500, 'move', context.tenant.slug, '--to', 'local')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/I\/O error|full/),
    })
    expect(readdirSync(tenantFilesDir(platform)).filter((name) => name.endsWith('.db'))).toEqual(files)

    const out = join(platform.settings.FREEHOLD_DATA_DIR, 'out', 'backup')
    expect(limited(20, 'backup', context.tenant.slug, '--out', out)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('cannot be written'),
    })
    expect([existsSync(out), readdirSync(join(out, '..'))]).toEqual([false, []])
    await addJobs(context, 1)
    expect([await serverOf(context), (await jobsOf(context)).size]).toEqual(['pg', 20_001])
  })
})
