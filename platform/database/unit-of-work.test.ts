import { setTimeout as sleep } from 'node:timers/promises'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { locateTenant } from '@/platform/servers/locate'
import { createInstallation, ENGINES } from '@/testing/installation'
import { signal } from '@/testing/signal'
import { readInstant, storedInstant, withSession } from './sql-session'
import { openTenantClient } from './tenant-client'
import { STATE_TABLE } from './tenant-state'

let installation
beforeAll(async () => {
  installation = await createInstallation()
})
afterAll(() => installation.close())

const at = new Date('2026-03-29T01:30:00.123Z')
const add = (db, name) =>
  db.job.create({
    data: {
      name,
      nameFolded: name,
      status: 'open',
      priority: 3,
      urgent: false,
      createdAt: at,
      updatedAt: at,
    },
  })
const names = async (unitOfWork) =>
  (await unitOfWork.read((db) => db.job.findMany({ orderBy: { name: 'asc' } }))).map((job) => job.name)

async function onRawSession(tenant, work) {
  const { location } = await locateTenant(installation.platform, tenant.id)
  return withSession(installation.platform.engines.session(location), work)
}

describe.each(ENGINES)('on %s', (engine) => {
  test('a transaction is all or nothing, and one inside another joins it', async () => {
    const { unitOfWork } = await installation.tenant(engine)
    const failing = unitOfWork.run(async (db) => {
      await add(db, 'outer')
      await unitOfWork.run((inner) => add(inner, 'inner'))
      expect(await names(unitOfWork)).toEqual(['inner', 'outer'])
      throw new Error('changed my mind')
    })
    await expect(failing).rejects.toThrow('changed my mind')
    expect(await names(unitOfWork)).toEqual([])
  })

  test("another request neither reads an open transaction's rows nor loses its write to the rollback", async () => {
    const { unitOfWork } = await installation.tenant(engine)
    const [written, mayEnd] = [signal(), signal()]
    const doomed = unitOfWork.run(async (db) => {
      await add(db, 'uncommitted')
      written.fire()
      await mayEnd.fired
      throw new Error('rolled back')
    })
    await written.fired
    expect(await names(unitOfWork)).toEqual([])
    const lone = unitOfWork.read(async (db) => add(db, 'acknowledged'))
    await sleep(50)
    mayEnd.fire()
    await expect(doomed).rejects.toThrow('rolled back')
    await lone
    expect(await names(unitOfWork)).toEqual(['acknowledged'])
  })

  test('a swallowed failure cannot turn into an acknowledged commit', async () => {
    const { unitOfWork } = await installation.tenant(engine)
    const swallowing = unitOfWork.run(async (db) => {
      await add(db, 'half')
      await db.$executeRawUnsafe('INSERT INTO missing VALUES (1)').catch(() => undefined)
    })
    await expect(swallowing).rejects.toThrow('Nothing was saved')
    expect(await names(unitOfWork)).toEqual([])
  })

  test("one tenant's transaction is not joined by work on another tenant", async () => {
    const [first, second] = [await installation.tenant(engine), await installation.tenant(engine)]
    await first.unitOfWork.run(async (db) => {
      await add(db, 'first')
      await second.unitOfWork.run((other) => add(other, 'second'))
    })
    expect([await names(first.unitOfWork), await names(second.unitOfWork)]).toEqual([['first'], ['second']])
  })

  test('two processes that read and then write lose no update', async () => {
    const { tenant, unitOfWork } = await installation.tenant(engine)
    const other = (await installation.secondProcess()).databases.unitOfWork(tenant.id)
    const { id } = await unitOfWork.run((db) => add(db, 'counter'))
    const increment = (work) =>
      work.run(async (db) => {
        const { priority } = await db.job.findUnique({ where: { id } })
        await db.job.update({ where: { id }, data: { priority: priority + 1 } })
      })
    await Promise.all(Array.from({ length: 40 }, (_, index) => increment(index % 2 ? other : unitOfWork)))
    expect((await other.read((db) => db.job.findUnique({ where: { id } }))).priority).toBe(43)
  })

  test('a failed commit saves nothing and leaves the database free for the next write', async () => {
    const { tenant, unitOfWork } = await installation.tenant(engine)
    await onRawSession(tenant, (session) =>
      session.script('CREATE TABLE late (job INTEGER REFERENCES "Job" (id) DEFERRABLE INITIALLY DEFERRED)'),
    )
    const refused = unitOfWork.run(async (db) => {
      await add(db, 'refused')
      await db.$executeRawUnsafe('INSERT INTO late VALUES (999)')
    })
    await expect(refused).rejects.toThrow(/foreign key/i)
    await unitOfWork.run((db) => add(db, 'next'))
    expect(await names(unitOfWork)).toEqual(['next'])
  })

  test('a write waits while writes are stopped, and goes through once they are open', async () => {
    const { tenant, unitOfWork } = await installation.tenant(engine)
    const setWrites = (state) =>
      onRawSession(tenant, (session) => session.run(`UPDATE ${STATE_TABLE} SET writes = $1`, [state]))
    await setWrites('stopped')
    const waiting = unitOfWork.run((db) => add(db, 'patient'))
    await expect(unitOfWork.read(async (db) => add(db, 'lone'))).rejects.toMatchObject({ status: 503 })
    await sleep(100)
    expect(await names(unitOfWork)).toEqual([])
    await setWrites('open')
    await waiting
    expect(await names(unitOfWork)).toEqual(['patient'])
  })

  test("a slow query holds up neither the main thread nor another tenant's", async () => {
    const [busy, quiet] = [await installation.tenant(engine), await installation.tenant(engine)]
    await Promise.all([names(busy.unitOfWork), names(quiet.unitOfWork)])
    const order = []
    const slowSql =
      'WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 8000000) SELECT count(*) FROM n'
    const slow = busy.unitOfWork.read((db) => db.$queryRawUnsafe(slowSql)).then(() => order.push('slow'))
    await sleep(20)
    await names(quiet.unitOfWork).then(() => order.push('quiet'))
    await slow
    expect(order).toEqual(['quiet', 'slow'])
  })

  test("an instant is the same through the client and raw SQL, whatever the server's time zone", async () => {
    const { tenant, unitOfWork } = await installation.tenant(engine)
    await unitOfWork.run((db) => add(db, 'timed'))
    const rows = await onRawSession(tenant, (session) =>
      session.query('SELECT "createdAt" FROM "Job" WHERE "createdAt" = $1', [storedInstant(at, engine)]),
    )
    expect(rows.map((row) => readInstant(row.createdAt))).toEqual([at])
    expect((await unitOfWork.read((db) => db.job.findFirst())).createdAt).toEqual(at)
  })

  test('a closed client stays closed', async () => {
    const { platform, tenant } = await installation.tenant(engine)
    const database = await locateTenant(platform, tenant.id)
    const client = await openTenantClient(platform.engines, database, platform.schemas[engine].version)
    expect(await client.prisma.job.count()).toBe(0)
    await client.close()
    await expect(client.prisma.job.count()).rejects.toThrow('closed')
  })

  test.each([
    ['tenant_id', 'belongs to tenant|not tenant'],
    ['database_id', 'another copy'],
    ['schema_version', 'Run freehold migrate'],
  ])('a database with another %s is refused, open or not', async (column, cause) => {
    const { platform, tenant, unitOfWork } = await installation.tenant(engine)
    await names(unitOfWork)
    await onRawSession(tenant, (session) => session.run(`UPDATE ${STATE_TABLE} SET ${column} = 'other'`))
    const refusal = { status: 503, cause: expect.stringMatching(cause) }
    await expect(unitOfWork.run((db) => add(db, 'stray'))).rejects.toMatchObject(refusal)
    await expect(names(unitOfWork)).rejects.toMatchObject(refusal)
    await expect(platform.databases.unitOfWork(tenant.id).snapshot(async () => 1)).rejects.toMatchObject(
      refusal,
    )
  })
})
