import { existsSync } from 'node:fs'
import { afterEach, beforeEach, describe, expect, test } from 'vitest'
import { backupPath, listBackups } from '@/platform/backup/stored-backups'
import { startBackup } from '@/platform/backup/take-backup'
import { startMove } from '@/platform/move/move-tenant'
import { listOldCopies } from '@/platform/move/old-copies'
import { finished } from '@/platform/operations/start-operation'
import { deleteTenant } from '@/platform/tenants/delete-tenant'
import { createInstallation, ENGINES } from '@/testing/installation'
import { applyRetention } from './retention'
import { takeDueBackups } from './scheduled-backups'
import { startScheduler } from './scheduler'

const daysAgo = (days) => new Date(Date.now() - days * 86_400_000)

describe.each(ENGINES)('with the catalog on %s', (catalog) => {
  let installation, platform, db
  beforeEach(async () => {
    installation = await createInstallation({ catalog, env: { FREEHOLD_BACKUP_KEEP: '2' } })
    platform = installation.platform
    db = platform.catalog.db
  })
  afterEach(() => installation.close())

  test('of several nodes, one runs a task that is due', async () => {
    let runs = 0
    const task = { name: 'count', everyMs: 3_600_000, run: async () => runs++ }
    const nodes = [platform, await installation.secondProcess(), await installation.secondProcess()]
    // Stopping waits for the turn that each began with.
    const oneTurnEach = () => Promise.all(nodes.map((node) => startScheduler(node, [task]).stop()))
    await oneTurnEach()
    await oneTurnEach()
    expect(runs).toBe(1)
    await db.scheduledTask.updateMany({ data: { startedAt: daysAgo(1) } })
    await oneTurnEach()
    expect(runs).toBe(2)
  })

  test('tenants and the catalog are backed up once an interval', async () => {
    const { tenant } = await installation.tenant()
    await db.tenant.updateMany({ data: { createdAt: daysAgo(2) } })
    await installation.tenant()
    await takeDueBackups(installation)
    await takeDueBackups(installation)
    expect((await listBackups(platform)).map(({ subject }) => subject)).toEqual(['catalog', tenant.slug])
    await db.backup.updateMany({ data: { createdAt: daysAgo(1.1) } })
    await takeDueBackups(installation)
    expect(await listBackups(platform)).toHaveLength(4)
  })

  test("retention keeps the newest scheduled backups and a tenant's last, and lets the rest age out", async () => {
    const [kept, quiet, gone] = [
      await installation.tenant(),
      await installation.tenant(),
      await installation.tenant(),
    ]
    const take = async ({ tenant }, reason, days) => {
      const { id } = await finished(startBackup(installation, tenant, { reason }))
      await db.backup.update({ where: { id }, data: { createdAt: daysAgo(days) } })
      return id
    }
    const staying = [
      await take(kept, 'manual', 29),
      await take(kept, 'scheduled', 40),
      await take(kept, 'scheduled', 41),
      await take(quiet, 'manual', 90),
    ]
    await Promise.all([take(kept, 'scheduled', 42), take(gone, 'scheduled', 31)])
    await take(kept, 'manual', 31)
    const { backup: last } = await deleteTenant(installation, gone.tenant)
    const before = await listBackups(platform)

    await applyRetention(installation)
    expect((await listBackups(platform)).map(({ id }) => id)).toEqual([last.id, ...staying])
    expect(before.filter((backup) => existsSync(backupPath(platform, backup))).map(({ id }) => id)).toEqual([
      last.id,
      ...staying,
    ])
  })

  test('an old copy is dropped when its days are up', async () => {
    const { tenant } = await installation.tenant('postgres')
    await finished(startMove(installation, tenant, 'local'))
    await applyRetention(installation)
    expect(await listOldCopies(platform)).toHaveLength(1)
    await db.database.updateMany({ where: { state: 'retired' }, data: { retiredAt: daysAgo(8) } })
    await applyRetention(installation)
    expect(await db.database.findMany()).toMatchObject([{ state: 'live' }])
  })
})
