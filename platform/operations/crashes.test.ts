import { readdirSync } from 'node:fs'
import { afterAll, beforeAll, expect, test, vi } from 'vitest'
import { backupDir } from '@/platform/backup/backup-files'
import { startRestoreAsNew } from '@/platform/backup/restore-tenant'
import { backupPath, listBackups } from '@/platform/backup/stored-backups'
import { startBackup } from '@/platform/backup/take-backup'
import { withSession } from '@/platform/database/sql-session'
import { migrationStatus } from '@/platform/migrate/migration-status'
import { startScheduler } from '@/platform/schedule/scheduler'
import { adminLocation, locateTenant, servingDatabase, tenantFilesDir } from '@/platform/servers/locate'
import { databaseName } from '@/platform/servers/server'
import { requireServer } from '@/platform/servers/servers'
import { findTenant } from '@/platform/tenants/find-tenant'
import { crashAt } from '@/testing/crash'
import { createInstallation, ENGINES, SERVERS } from '@/testing/installation'
import { runCli } from '@/testing/processes'
import { laterRelease } from '@/testing/release'
import { addJobs, jobsOf, startWriters } from '@/testing/writers'
import { listOperations } from './list-operations'
import { recoverOperations } from './recover'
import { finished } from './start-operation'

vi.setConfig({ testTimeout: 300_000 })

let installation, platform, db
beforeAll(async () => {
  installation = await createInstallation()
  platform = installation.platform
  db = platform.catalog.db
  for (const engine of ENGINES) await installation.tenant(engine)
})
afterAll(() => installation.close())

/** Recovers, and checks that nothing is left half done: no operation, database, role, trigger or file. */
async function recoverCleanly() {
  const building = (await db.database.findMany({ where: { state: { in: ['building', 'dropping'] } } })).map(
    ({ id }) => databaseName(id),
  )
  await recoverOperations(platform)
  expect(await listOperations(platform, { active: true })).toEqual([])
  expect(
    await db.database.findMany({
      where: { OR: [{ state: { in: ['building', 'dropping'] } }, { hold: { not: null } }] },
    }),
  ).toEqual([])
  const roles = await withSession(
    platform.engines.session(adminLocation(platform, await requireServer(platform, 'pg'))),
    (session) => session.query('SELECT rolname FROM pg_roles'),
  )
  const names = [...roles.map(({ rolname }) => String(rolname)), ...readdirSync(tenantFilesDir(platform))]
  expect(names.filter((name) => building.some((dropped) => name.startsWith(dropped)))).toEqual([])
}

/** Kills the operation at its first step, then at its second, and so on. Returns the steps. */
async function atEachStep(crash, afterwards, { until = '' } = {}) {
  const steps = []
  for (
    let step;
    steps.at(-1) !== until && (step = await crashAt(installation.env, steps.length + 1, crash));
    steps.push(step)
  ) {
    await recoverCleanly()
    await afterwards(step)
  }
  return steps
}

test.each(ENGINES)(
  'creating on %s, killed at each step, leaves no tenant and can be repeated',
  async (engine) => {
    const slug = `created-${engine}`
    const steps = await atEachStep({ kind: 'create', slug, server: SERVERS[engine] }, async () =>
      expect(await db.tenant.count({ where: { slug } })).toBe(0),
    )
    expect(steps).toEqual(['Creating the database', 'Adding the tenant'])
    expect(await db.tenant.count({ where: { slug } })).toBe(1)
  },
)

test.each([
  ['sqlite', 'postgres'],
  ['postgres', 'sqlite'],
] as const)('a move from %s to %s, killed at each step, fails and loses no write', async (from, to) => {
  const context = await installation.tenant(from)
  const { id, slug } = context.tenant
  await addJobs(context, 1500)
  const writers = startWriters(context)
  const last = 'Checking references'
  const afterwards = async (step) => {
    await writers.written()
    expect((await servingDatabase(platform, id)).serverName).toBe(SERVERS[step === last ? to : from])
    expect((await listOperations(platform, { realm: id }))[0].state).toBe(step === last ? 'done' : 'failed')
    const logs = withSession(
      platform.engines.session((await locateTenant(platform, id)).location),
      (session) => session.query('SELECT 1 FROM _freehold_changed_0'),
    )
    await expect(logs).rejects.toThrow(/no such table|does not exist/)
  }
  const steps = await atEachStep({ kind: 'move', slug, server: SERVERS[to] }, afterwards, { until: last })
  await writers.verify()
  expect(steps).toEqual(expect.arrayContaining(['Copying and verifying, part way', 'Switching', last]))
})

test.each(ENGINES)(
  'a restore on %s, killed at each step, is undone or finished with every write kept',
  async (engine) => {
    const context = await installation.tenant(engine)
    const { id, slug } = context.tenant
    await addJobs(context, 1500)
    const { path: file } = await finished(startBackup(installation, context.tenant))
    const before = await servingDatabase(platform, id)
    const marker = await context.services.jobRepository.create({ name: 'After the backup' })
    const acknowledged = []
    let writing = true
    const writer = (async () => {
      for (; writing; await new Promise((resolve) => setTimeout(resolve, 20)))
        acknowledged.push((await context.services.jobRepository.create({ name: 'Meanwhile' })).id)
    })()
    const last = 'Backing up the previous state'
    const afterwards = async (step) =>
      expect((await servingDatabase(platform, id)).id === before.id).toBe(step !== last)
    const steps = await atEachStep({ kind: 'restore', slug, file }, afterwards, { until: last })
    writing = false
    await writer

    expect(steps).toEqual(expect.arrayContaining(['Loading and verifying, part way', 'Switching', last]))
    const [previous] = await listBackups(platform, id)
    const copy = await finished(
      startRestoreAsNew(installation, `before-${engine}`, backupPath(platform, previous), {
        server: 'local',
      }),
    )
    const [now, replaced] = [
      await jobsOf(context),
      await jobsOf({ unitOfWork: platform.databases.unitOfWork(copy.id) }),
    ]
    expect([now.has(marker.id), replaced.has(marker.id)]).toEqual([false, true])
    expect(acknowledged.filter((jobId) => now.has(jobId) === replaced.has(jobId))).toEqual([])
  },
)

test('a deletion, killed at each step, leaves the tenant working, or gone with its backup', async () => {
  const context = await installation.tenant()
  const { id, slug } = context.tenant
  await addJobs(context, 10)
  const last = 'Dropping the database'
  const afterwards = async (step) => {
    if (step !== last) await addJobs(context, 1)
    expect(readdirSync(`${backupDir(platform)}/${id}`)).toHaveLength(step === last ? 1 : 0)
  }
  expect(await atEachStep({ kind: 'delete', slug }, afterwards, { until: last })).toContain(
    'Removing the tenant',
  )
  expect([await findTenant(platform, slug), (await listBackups(platform, id)).length]).toEqual([null, 1])
})

test.each([
  ['the scheduler', async () => startScheduler(platform, [])],
  ['the next command', async () => void (await runCli(installation.env, ['tenant', 'list']))],
])('writes that a crash left stopped are let through by %s', async (_, recover) => {
  const context = await installation.tenant()
  expect(await crashAt(installation.env, 1, { kind: 'delete', slug: context.tenant.slug })).toBe(
    'Writing the backup',
  )
  const scheduler = await recover()
  await addJobs(context, 1).finally(() => scheduler?.stop())
  expect((await jobsOf(context)).size).toBe(1)
})

test('a fleet migration, killed part way, leaves each tenant whole and is resumed', async () => {
  const fleet = await createInstallation()
  try {
    const contexts = []
    for (let n = 0; n < 8; n++) contexts.push(await fleet.tenant(n % 4 === 1 ? 'postgres' : 'sqlite'))
    for (const context of contexts) await addJobs(context, 1)
    const env = {
      ...fleet.env,
      ...laterRelease(fleet, {
        '9001_mark': `UPDATE "Job" SET name = name || '!'; CREATE TABLE "Note" (id INTEGER PRIMARY KEY)`,
      }),
    }
    const later = await fleet.secondProcess(env)
    expect(await crashAt(env, 2, { kind: 'migrate' })).toBe('Migrating, part way')
    expect(new Set((await migrationStatus(later)).map(({ state }) => state))).toEqual(
      new Set(['current', 'behind']),
    )

    expect(await runCli(env, ['migrate'])).toMatchObject({ status: 0 })
    for (const { tenant } of contexts)
      expect([...(await jobsOf({ unitOfWork: later.databases.unitOfWork(tenant.id) })).values()]).toEqual([
        'bulk 0!',
      ])
  } finally {
    await fleet.close()
  }
})
