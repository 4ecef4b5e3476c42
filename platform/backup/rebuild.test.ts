import { existsSync, rmSync, writeFileSync } from 'node:fs'
import { afterEach, beforeEach, expect, test } from 'vitest'
import { startMove } from '@/platform/move/move-tenant'
import { finished } from '@/platform/operations/start-operation'
import { locateTenant, servingDatabase } from '@/platform/servers/locate'
import { addServer } from '@/platform/servers/servers'
import { createInstallation, ENGINES, SERVERS } from '@/testing/installation'
import { startPostgres } from '@/testing/postgres-server'
import { addJobs, jobsOf } from '@/testing/writers'
import { startRebuild } from './rebuild'
import { startRestore, startRollback } from './restore-tenant'
import { startBackup } from './take-backup'

let installation, platform
beforeEach(async () => {
  installation = await createInstallation()
  platform = installation.platform
})
afterEach(() => installation.close())

const rebuild = (options?) => finished(startRebuild(installation, options))
const refusal = (cause) => ({ restored: [], failed: [{ cause: expect.stringContaining(cause) }] })
const fileOf = async ({ tenant }) => (await locateTenant(platform, tenant.id)).location.path

/** A tenant with two jobs in its backup, and a third since. */
async function backedUp(engine?, input?) {
  const context = await installation.tenant(engine, input)
  await addJobs(context, 2)
  const backup = await finished(startBackup(installation, context.tenant))
  await addJobs(context, 1)
  return { ...context, backup }
}

test('a server that does not answer keeps its tenants, unless it is said to be lost', async () => {
  const own = await startPostgres({ fsync: 'off' })
  try {
    await addServer(installation, { name: 'own', url: own.url })
    const context = await backedUp('sqlite', { server: 'own' })
    await own.stop('immediate')
    expect(await rebuild({ server: 'local' })).toMatchObject(refusal('give --lost own'))
    expect((await servingDatabase(platform, context.tenant.id)).serverName).toBe('own')

    const { restored } = await rebuild({ server: 'local', lost: ['own'] })
    expect(restored[0].warnings[0]).toContain('could not be backed up')
    expect((await jobsOf(context)).size).toBe(2)
  } finally {
    await own.remove()
  }
})

test('a database that is there and does not open is left for a person to look at', async () => {
  const file = await fileOf(await backedUp())
  await platform.databases.pool.close()
  writeFileSync(file, 'No database begins like this one does.')
  expect(await rebuild()).toMatchObject(refusal('is there, but cannot be used'))
  expect(existsSync(file)).toBe(true)
})

test('what a rollback discarded is not brought back', async () => {
  const context = await backedUp()
  await finished(startRollback(installation, context.tenant, context.backup.id))
  rmSync(await fileOf(context))
  expect(await rebuild()).toMatchObject(refusal('holds what a restore discarded'))
})

test.each(ENGINES)(
  'a database on %s that is newer than the catalog is offered in place of a backup',
  async (engine) => {
    await installation.tenant('postgres')
    const context = await backedUp(engine === 'sqlite' ? 'postgres' : 'sqlite')
    const { id } = context.tenant
    const before = await servingDatabase(platform, id)
    await finished(startMove(installation, context.tenant, SERVERS[engine]))
    await addJobs(context, 1)
    await platform.catalog.change(id, async (db) => {
      await db.database.update({ where: { id: before.id }, data: { state: 'live' } })
      await db.tenant.update({ where: { id }, data: { databaseId: before.id } })
      await db.database.deleteMany({ where: { tenantId: id, id: { not: before.id } } })
    })

    const result = await rebuild()
    expect(result).toMatchObject(refusal('newer than the catalog'))
    await finished(
      startRestore(installation, context.tenant, /saved as (\S+)/.exec(result.failed[0].cause)[1]),
    )
    expect((await jobsOf(context)).size).toBe(4)
  },
)
