import fc from 'fast-check'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { derivedStructures } from '@/platform/resource/derived-structures'
import { Repository } from '@/platform/resource/repository'
import { searchIndex } from '@/platform/resource/search-index'
import { createInstallation, ENGINES } from '@/testing/installation'
import { compileSelect } from './compile-select'
import { awkwardText, jobInputs, jobQueries } from './fixtures/arbitraries'
import examples from './fixtures/jobs.json'
import cases from './fixtures/path-queries.json'
import { sampleJobs } from './fixtures/sample-jobs'
import { evaluateQuery } from './in-memory'
import { listRows } from './list-rows'
import { parsePathQuery } from './path-query'

let installation
beforeAll(async () => {
  installation = await createInstallation()
})
afterAll(() => installation.close())

const parse = (expression) => parsePathQuery(sampleJobs, expression)
const idsOf = ({ rows, total }) => ({ total, ids: rows.map((row) => row.id) })

describe.each(ENGINES)('on %s', (engine) => {
  async function openJobs(inputs) {
    const tenant = await installation.tenant(engine)
    const jobs = new Repository(sampleJobs, { unitOfWork: tenant.unitOfWork, principal: { label: 'Tester' } })
    const records = []
    await tenant.unitOfWork.run(async () => {
      for (const input of inputs) records.push(await jobs.create(input))
    })
    const fromOutside = (sql) => tenant.unitOfWork.bulk((session) => session.script(sql))
    return {
      unitOfWork: tenant.unitOfWork,
      jobs,
      records,
      fromOutside,
      list: async (path) => idsOf(await jobs.list(parse(path))),
    }
  }

  const insertMany = (count) => `
    WITH RECURSIVE numbers(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM numbers WHERE n < ${count})
    INSERT INTO "Job" (name, "nameFolded", status, priority, urgent, "createdAt", "updatedAt")
    SELECT 'Zeppelin', 'zeppelin', 'open', 3, false, '2027-01-01T00:00:00.000+00:00', '2027-01-01T00:00:00.000+00:00'
    FROM numbers`

  describe('the example jobs', () => {
    let tenant
    beforeAll(async () => {
      tenant = await openJobs(examples)
    })

    test.each(cases.filter((example) => example.ids))('$expression', async ({ expression, total, ids }) => {
      expect(await tenant.list(expression)).toEqual({ total, ids })
      expect(await tenant.list(expression), 'with the total remembered').toEqual({ total, ids })
    })

    test('come back as they were written', async () => {
      expect((await tenant.jobs.list()).rows).toMatchObject(examples)
    })

    test('%, _ and \\ are ordinary characters, and accents do not count', async () => {
      expect((await tenant.list('search-%25')).ids).toEqual([5, 32])
      expect((await tenant.list('search-p_a')).ids).toEqual([7, 34, 36])
      expect((await tenant.list('search-___')).ids).toEqual([])
      expect((await tenant.list('search-%5C')).ids).toEqual([14, 25])
      expect((await tenant.list('search-%C3%89COLE')).ids).toEqual([3, 4, 29])
    })

    test('a scope holds whatever the query asks', async () => {
      const scope = { status: 'open', urgent: false, customer: null }
      const expected = examples.filter((job) => job.status === 'open' && !job.urgent && job.customer === null)
      const list = (path) =>
        tenant.unitOfWork.read((db) => listRows(db, engine, sampleJobs, parse(path), { scope }))
      expect(expected).not.toEqual([])
      expect((await list('')).rows).toMatchObject(expected)
      expect(await list('status-equals-done')).toEqual({ rows: [], total: 0 })
    })

    test('are counted by a field', async () => {
      expect(await tenant.jobs.countBy('urgent')).toEqual([
        { value: false, count: 26 },
        { value: true, count: 10 },
      ])
      expect(await tenant.jobs.countBy('name', parse('name-equals-boiler%20repair'))).toEqual([
        { value: expect.stringMatching(/^boiler repair$/i), count: 4 },
      ])
    })
  })

  test('random queries agree with the in-memory filter, by every route to the rows', async () => {
    const { jobs, records, unitOfWork } = await openJobs(fc.sample(jobInputs, { seed: 7, numRuns: 300 }))
    await fc.assert(
      fc.asyncProperty(jobQueries(awkwardText), async (query) => {
        const expected = evaluateQuery(sampleJobs, records, query)
        expect(idsOf(await jobs.list(query))).toEqual(idsOf(expected))
        expect(await jobs.list(query)).toEqual(expected)
        expect(idsOf(await unitOfWork.read((db) => listRows(db, engine, sampleJobs, query)))).toEqual(
          idsOf(expected),
        )
        const { sql, parameters } = compileSelect(sampleJobs, query, engine, ['id'])
        const all = evaluateQuery(sampleJobs, records, { ...query, skip: 0, take: 'all' })
        const exported = await unitOfWork.snapshot((session) => session.query(sql, parameters))
        expect(exported.map((row) => row.id)).toEqual(idsOf(all).ids)
      }),
      { seed: 8, numRuns: 200 },
    )
  })

  test("remembered totals are exact after another connection's writes", async () => {
    const { list, fromOutside } = await openJobs([{ name: 'Zeppelin' }, { name: 'Roof' }])
    const totals = async () =>
      (await Promise.all(['', 'search-zeppelin', 'status-equals-open'].map(list))).map(({ total }) => total)
    expect(await totals()).toEqual([2, 1, 2])
    await fromOutside(insertMany(3))
    expect(await totals()).toEqual([5, 4, 5])
    await fromOutside(`UPDATE "Job" SET status = 'done', "nameFolded" = 'zeppelin roof' WHERE id = 2`)
    expect(await totals()).toEqual([5, 5, 4])
    await fromOutside('DELETE FROM "Job" WHERE id = 1')
    expect(await totals()).toEqual([4, 4, 3])
    await fromOutside(engine === 'sqlite' ? 'DELETE FROM "Job"' : 'TRUNCATE "Job"')
    expect(await totals()).toEqual([0, 0, 0])
  })

  test('a total seen by a transaction that rolled back is not remembered', async () => {
    const { jobs, list, unitOfWork } = await openJobs([])
    const failing = unitOfWork.run(async () => {
      await jobs.create({ name: 'Zeppelin' })
      throw new Error(`Saw ${(await list('search-zeppelin')).total}`)
    })
    await expect(failing).rejects.toThrow('Saw 1')
    await jobs.create({ name: 'Roof' })
    expect(await list('search-zeppelin')).toEqual({ total: 0, ids: [] })
  })

  test('a page found from the far end is right after the total has changed', async () => {
    const { list, fromOutside } = await openJobs([])
    await fromOutside(insertMany(300))
    expect(await list('skip-298')).toEqual({ total: 300, ids: [299, 300] })
    await fromOutside(insertMany(2))
    expect(await list('skip-298')).toEqual({ total: 302, ids: [299, 300, 301, 302] })
  })

  test('derived structures built over existing rows know those rows', async () => {
    const { list, fromOutside } = await openJobs([{ name: 'Zeppelin' }])
    const structures = derivedStructures(sampleJobs, engine)
    const drop = structures.map((structure) => structure.drop).join('\n')
    expect((await list('search-zeppelin')).total).toBe(1)
    await fromOutside(
      `${drop} ${drop} ${insertMany(2)}; ${structures.map(({ create }) => create).join('\n')}`,
    )
    expect(await list('search-zeppelin')).toEqual({ total: 3, ids: [1, 2, 3] })
    expect((await list('')).total).toBe(3)
  })

  test('take-all serves 10,000 rows and points to export past that', async () => {
    const { list, fromOutside } = await openJobs([])
    await fromOutside(insertMany(10_001))
    await expect(list('take-all')).rejects.toMatchObject({
      status: 400,
      message: expect.stringContaining('export'),
    })
    expect((await list('id-not-1/take-all')).ids).toHaveLength(10_000)
    expect((await list('')).ids).toHaveLength(100)
  })

  test('an instant is stored in one form, whoever writes it', async () => {
    const { jobs, list, records, fromOutside } = await openJobs([{ name: 'Roof' }])
    await fromOutside(insertMany(1))
    expect(Math.abs(Date.parse(records[0].createdAt) - Date.now())).toBeLessThan(20 * 60_000)
    expect((await list(`createdAt-equals-${records[0].createdAt}`)).ids).toEqual([1])
    expect((await list('createdAt-equals-2027-01-01T05:30+05:30')).ids).toEqual([2])
    expect((await jobs.get(2)).createdAt).toBe('2027-01-01T00:00:00.000Z')
  })
})

test('PostgreSQL gets a trigram index, and searches without one when the extension is missing', async () => {
  const { unitOfWork } = await installation.tenant('postgres')
  const jobs = new Repository(sampleJobs, { unitOfWork, principal: { label: 'Tester' } })
  await jobs.create({ name: 'Zeppelin' })
  const { name, create, drop } = searchIndex(sampleJobs, 'postgres')[0]
  const indexes = () =>
    unitOfWork.snapshot((session) => session.query('SELECT 1 FROM pg_indexes WHERE indexname = $1', [name]))
  expect(await indexes()).toHaveLength(1)
  await unitOfWork.bulk((session) => session.script(drop + create.replace('pg_trgm;', 'not_installed;')))
  expect(await indexes()).toHaveLength(0)
  expect(await jobs.count(parse('search-zeppelin'))).toBe(1)
})
