import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { sampleJobs } from '@/platform/query/fixtures/sample-jobs'
import { listRows } from '@/platform/query/list-rows'
import { parsePathQuery } from '@/platform/query/path-query'
import { createInstallation, ENGINES } from '@/testing/installation'
import { recordBulkChange, recordChanges } from './history'
import { Repository } from './repository'
import { defineResource } from './resource'

let installation
beforeAll(async () => {
  installation = await createInstallation()
})
afterAll(() => installation.close())

const sampleDevices = defineResource({
  name: 'devices',
  model: 'Device',
  label: { one: 'Device', many: 'Devices' },
  titleField: 'name',
  fields: {
    name: { kind: 'text', label: 'Name', required: true, max: 200 },
    serialNumber: { kind: 'text', label: 'Serial number', max: 100, unique: true },
    place: { kind: 'text', label: 'Place', max: 200, column: 'location', readOnly: true },
  },
})

class PlacedDevices extends Repository<typeof sampleDevices> {
  install(name, place) {
    return this.insert({ name, place })
  }
  move(id, place) {
    return this.write(id, { place })
  }
}

describe.each(ENGINES)('on %s', (engine) => {
  const principal = { label: 'Zoë' }
  let unitOfWork, jobs, devices
  beforeAll(async () => {
    unitOfWork = (await installation.tenant(engine)).unitOfWork
    jobs = new Repository(sampleJobs, { unitOfWork, principal })
    devices = new PlacedDevices(sampleDevices, { unitOfWork, principal })
  })

  test('a new record has its defaults and reads back the same', async () => {
    const job = await jobs.create({ name: 'Roof', customer: ' ', amount: -9999999999999.99 })
    expect(job).toMatchObject({
      customer: null,
      status: 'open',
      priority: 3,
      amount: '-9999999999999.99',
      version: 1,
    })
    expect(await jobs.get(job.id)).toEqual(job)
  })

  test('an update changes what it names, and one that changes nothing keeps the version', async () => {
    const { id } = await jobs.create({ name: 'Roof', customer: 'Depot', status: 'done' })
    const updated = await jobs.update(id, { customer: null })
    expect(updated).toMatchObject({ name: 'Roof', customer: null, status: 'done', version: 2 })
    expect(await jobs.update(id, updated)).toEqual(updated)
    expect(await jobs.count(parsePathQuery(sampleJobs, 'search-depot'))).toBe(0)
  })

  test('of several updates from one version, one wins and the rest conflict', async () => {
    const { id } = await jobs.create({ name: 'Roof' })
    const attempts = [
      jobs.update(id, { name: 'A' }, 1),
      jobs.update(id, { name: 'B', version: 1 }),
      jobs.update(id, { name: 'C' }, 1),
    ]
    const outcomes = (await Promise.allSettled(attempts)).map((outcome) => outcome.reason?.kind ?? 'saved')
    expect(outcomes.sort()).toEqual(['conflict', 'conflict', 'saved'])
  })

  test.each([999_999, 0, -1, 1.5, 2 ** 31, 1e30, NaN])('id %d is not found', async (id) => {
    expect(await jobs.find(id)).toBeNull()
    expect(await jobs.history(id)).toEqual([])
    for (const attempt of [() => jobs.get(id), () => jobs.update(id, {}), () => jobs.delete(id)]) {
      await expect(attempt()).rejects.toMatchObject({ kind: 'not-found' })
    }
  })

  test('an id is not used again', async () => {
    const { id } = await jobs.create({ name: 'Roof' })
    await jobs.delete(id)
    expect((await jobs.create({ name: 'Roof' })).id).toBeGreaterThan(id)
  })

  test('a duplicate is an error on its field, and blanks never clash', async () => {
    await devices.create({ name: 'A', serialNumber: 'SN-é1' })
    await devices.create({ name: 'B' })
    const { id } = await devices.create({ name: 'C' })
    const refusal = {
      kind: 'invalid',
      details: { fields: { serialNumber: expect.stringContaining('Another device') } },
    }
    await expect(devices.create({ name: 'D', serialNumber: 'sn-E1' })).rejects.toMatchObject(refusal)
    await expect(devices.update(id, { serialNumber: 'SN-É1' })).rejects.toMatchObject(refusal)
  })

  test('only a subclass writes read-only fields', async () => {
    expect((await devices.create({ name: 'A', place: 'Attic' })).place).toBeNull()
    const { id } = await devices.install('B', 'Attic')
    expect((await devices.update(id, { place: 'Cellar' })).place).toBe('Attic')
    expect((await devices.move(id, 'Cellar')).place).toBe('Cellar')
  })

  test('bulk changes pass over missing records and are all or nothing', async () => {
    const ids = [(await devices.create({ name: 'A' })).id, (await devices.create({ name: 'B' })).id]
    await expect(devices.updateMany(ids, { serialNumber: 'same' })).rejects.toMatchObject({ kind: 'invalid' })
    expect(await devices.get(ids[0])).toMatchObject({ serialNumber: null, version: 1 })
    expect(await devices.history(ids[0])).toHaveLength(1)
    expect(await devices.updateMany([...ids, ids[0], 2 ** 40], { name: 'Same' })).toBe(2)
    expect(await devices.deleteMany([...ids, 999_999])).toBe(2)
    await expect(devices.deleteMany(Array(1001).fill(1))).rejects.toMatchObject({ kind: 'too-large' })
  })

  test('history tells who changed what, and outlives the record', async () => {
    const { id } = await jobs.create({ name: 'Roof', amount: 5 })
    await jobs.update(id, { name: 'Roof', amount: '7.5' })
    await jobs.delete(id)
    const history = await jobs.history(id)
    expect(history).toMatchObject([
      { actor: 'Zoë', action: 'delete', changes: { name: { from: 'Roof', to: null } } },
      { action: 'update' },
      { action: 'create', changes: { name: { from: null, to: 'Roof' } } },
    ])
    expect(history[1].changes).toEqual({ amount: { from: '5.00', to: '7.50' } })
  })

  test('history is listed like any table, imports included', async () => {
    await unitOfWork.bulk((session) =>
      recordBulkChange(session, { resource: sampleJobs, principal, count: 12 }),
    )
    const query = parsePathQuery(recordChanges, 'search-zoe%20import')
    const { rows } = await unitOfWork.read((db) => listRows(db, engine, recordChanges, query))
    expect(rows).toMatchObject([{ actor: 'Zoë', resource: 'jobs', recordId: null }])
    expect(JSON.parse(rows[0].changes)).toEqual({ rows: { from: null, to: 12 } })
  })
})
