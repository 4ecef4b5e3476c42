import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { devices } from '@/modules/devices/resource'
import { jobs } from '@/modules/jobs/resource'
import { invalidField } from '@/platform/errors/problem'
import { EMPTY_QUERY } from '@/platform/query/query'
import { fromCents } from '@/platform/resource/money'
import { toModelData, toRecord } from '@/platform/resource/storage'
import { createInstallation, ENGINES } from '@/testing/installation'
import { exportRows } from './export-rows'
import { scratchFiles, workbookOf } from './fixtures/files'
import { importFile } from './import-file'

const { save, directory } = scratchFiles()
let installation

beforeAll(async () => {
  installation = await createInstallation()
})
afterAll(() => installation.close())

const numbered = (count) => Array.from({ length: count }, (_, at) => `Job ${at + 1}\n`).join('')
const bytesOf = async ({ stream }) => Buffer.from(await new Response(stream).arrayBuffer())
const refused = (importing) =>
  importing.then(
    () => expect.unreachable(),
    (error) => error.details.extra,
  )

describe.each(ENGINES)('on %s', (engine) => {
  async function open(resource = jobs) {
    const { unitOfWork } = await installation.tenant(engine)
    const target = { resource, unitOfWork, principal: { label: 'Tester' } }
    const model = (db) => db[resource.model.toLowerCase()]
    const stamps = { createdAt: new Date(), updatedAt: new Date() }
    return {
      target,
      unitOfWork,
      load: (content, options) => importFile(target, save(content), options),
      add: (records) =>
        unitOfWork.run((db) =>
          model(db).createMany({
            data: records.map((values) => ({ ...toModelData(resource, values), ...stamps })),
          }),
        ),
      clear: () => unitOfWork.run((db) => model(db).deleteMany()),
      stored: async () =>
        (await unitOfWork.read((db) => model(db).findMany({ orderBy: { id: 'asc' } }))).map((row) =>
          toRecord(resource, row),
        ),
      history: () => unitOfWork.read((db) => db.recordChange.findMany()),
    }
  }

  it('imports rows with their defaults and one history entry, and nothing in a dry run', async () => {
    const { load, stored, history } = await open()
    const content = 'Name;Amount;Urgent;Due date;Colour\nÉcole;1.250,50 €;yes;25.03.2024;red\nRoof;;;;\n'
    expect(await load(content, { dryRun: true })).toMatchObject({ imported: 2, dryRun: true })
    expect([await stored(), await history()]).toEqual([[], []])
    expect(await load(content)).toMatchObject({ imported: 2, ignoredColumns: ['Colour'] })
    const [entry, ...others] = await history()
    expect([entry, others]).toMatchObject([
      {
        actor: 'Tester',
        resource: 'jobs',
        action: 'import',
        recordId: null,
        changes: { imported: { to: 2 } },
      },
      [],
    ])
    expect(await stored()).toMatchObject([
      {
        name: 'École',
        amount: '1250.50',
        urgent: true,
        dueDate: '2024-03-25',
        version: 1,
        createdAt: entry.at.toISOString(),
      },
      { name: 'Roof', amount: null, urgent: false, status: 'open', priority: 3 },
    ])
  })

  it('writes nothing when rows are at fault, and lists the first hundred faults', async () => {
    const { load, stored } = await open()
    const { rows, faultCount } = await refused(
      load(`Name,Priority\n${'A,1\n'.repeat(20_000)}${'B,9\n'.repeat(150)}`),
    )
    expect([rows.length, faultCount]).toEqual([100, 150])
    expect(rows[0]).toEqual({
      row: 20_002,
      column: 'Priority',
      field: 'priority',
      value: '9',
      message: expect.stringContaining('1 to 5'),
    })
    expect(await stored()).toEqual([])
  })

  it('reads a doubtful date by a row far below it, or else asks', async () => {
    const { load, stored } = await open()
    const content = `Name,Due date\n${'A,2024-01-01\n'.repeat(4000)}B,01/02/2024\n`
    expect(await refused(load(content))).toMatchObject({ rows: [], questions: [{ option: 'dateOrder' }] })
    expect(await load(`${content}C,01/13/2024\n`)).toMatchObject({ imported: 4002 })
    expect((await stored()).slice(4000).map(({ dueDate }) => dueDate)).toEqual(['2024-01-02', '2024-01-13'])
  })

  it.each([true, false])('reports unique values by row (dry run: %s)', async (dryRun) => {
    const { load, add } = await open(devices)
    await add([{ name: 'Old', serialNumber: 'SN-1' }])
    const { rows } = await refused(load('Name,Serial number\nA,sn-1\nB,X\nC,\nD,\nE,x\n', { dryRun }))
    expect(rows).toMatchObject([
      { row: 2, value: 'sn-1', message: expect.stringContaining('device 1 already') },
      { row: 6, value: 'x', message: expect.stringContaining('row 3') },
    ])
  })

  it('reports by row a unique value that another writer takes after the check', async () => {
    const { target, unitOfWork, add, stored } = await open(devices)
    const bulk = (work) => add([{ name: 'Rival', serialNumber: 'X' }]).then(() => unitOfWork.bulk(work))
    const importing = importFile(
      { ...target, unitOfWork: { ...unitOfWork, bulk } },
      save('Name,Serial number\nA,W\nB,X\n'),
    )
    expect((await refused(importing)).rows).toMatchObject([{ row: 3, field: 'serialNumber' }])
    expect(await stored()).toMatchObject([{ name: 'Rival' }])
  })

  it("applies a tenant's own rule to each row", async () => {
    const { load } = await open()
    const check = ({ priority }) => {
      if (priority === 1) throw invalidField('priority', 'Needs approval.')
    }
    expect((await refused(load('Name,Priority\nA,2\nB,1\n', { check }))).rows).toEqual([
      { row: 3, column: 'Priority', field: 'priority', value: '1', message: 'Needs approval.' },
    ])
  })

  it('refuses cells merged among the data, but not a merged title', async () => {
    const { load } = await open()
    const sheets = { Jobs: [['March'], ['Name', 'Customer'], ['A', 'Acme'], ['B']] }
    const afterData = '<mergeCells><mergeCell ref="A1:B1"/><mergeCell ref="B3:B4"/></mergeCells>'
    expect((await refused(load(await workbookOf({ sheets, afterData })))).rows).toMatchObject([
      { row: 3, field: 'customer', message: expect.stringContaining('B3:B4') },
    ])
  })

  it('leaves no rows and no files when cancelled while writing', async () => {
    const { load, stored, history } = await open()
    const cancel = new AbortController()
    const work = join(directory, engine)
    const onProgress = ({ phase }) => phase === 'writing' && cancel.abort()
    await expect(
      load(`Name\n${numbered(10_000)}`, { signal: cancel.signal, onProgress, directory: work }),
    ).rejects.toMatchObject({ name: 'AbortError' })
    expect([await stored(), await history(), readdirSync(work)]).toEqual([[], [], []])
  })

  it('exports the view as CSV for Excel, with formulas as text', async () => {
    const { target, add } = await open()
    const job = { status: 'open', priority: 3, urgent: false }
    await add([
      { ...job, name: '=1+1', amount: '-5.00' },
      { ...job, name: 'é, too' },
      { ...job, name: 'Other', status: 'done' },
    ])
    const query = {
      ...EMPTY_QUERY,
      take: 1,
      filters: [{ field: 'status', operator: 'equals', value: 'open' }],
      sort: [{ field: 'name', descending: true }],
    }
    const file = await exportRows(target, query, 'csv')
    expect(file.fileName).toMatch(/^jobs-[\d-]{10}\.csv$/)
    expect(
      (await bytesOf(file))
        .toString()
        .replace(/,[^,]+Z/g, '')
        .split('\r\n'),
    ).toEqual([
      '\ufeffid,name,customer,notes,status,priority,amount,urgent,dueDate,version,createdAt,updatedAt',
      '2,"é, too",,,open,3,,false,,1',
      "1,'=1+1,,,open,3,-5.00,false,,1",
      '',
    ])
  })

  it('refuses more rows than a sheet holds before the first byte', async () => {
    const { target, unitOfWork } = await open()
    const snapshot = (work) =>
      unitOfWork.snapshot((session) => work({ ...session, query: async () => [{ total: 1_048_576 }] }))
    await expect(
      exportRows({ ...target, unitOfWork: { ...unitOfWork, snapshot } }, EMPTY_QUERY, 'xlsx'),
    ).rejects.toThrow(/limit of 1,048,575/)
  })

  describe.each(['csv', 'xlsx'])('as %s', (format) => {
    it('gives the same values when an export is imported', async () => {
      const { target, add, clear, load, stored } = await open()
      const awkward = [
        "'",
        '"',
        '=',
        '-',
        '@',
        ',',
        ';',
        '\t',
        '\r',
        '\n',
        ' ',
        '\u00a0',
        '\ufeff',
        '\uffff',
        '\x01',
        '_x0041',
        '_',
        '<',
        '&',
        '#N/A',
        '007',
        'Total',
        'e\u0301',
        '😀',
      ]
      const text = fc
        .string({
          unit: fc.oneof(fc.constantFrom(...awkward), fc.string({ unit: 'grapheme', maxLength: 1 })),
          maxLength: 5,
        })
        .filter((value) => value.trim() !== '')
      const day = fc.date({ min: new Date('1800-01-01'), max: new Date('9999-12-31'), noInvalidDate: true })
      const job = fc.record({
        name: text,
        customer: fc.option(text),
        notes: fc.option(text),
        status: fc.constantFrom(...Object.keys(jobs.fields.status.options)),
        priority: fc.integer({ min: 1, max: 5 }),
        amount: fc.option(fc.bigInt({ min: 1n - 10n ** 15n, max: 10n ** 15n - 1n }).map(fromCents)),
        urgent: fc.boolean(),
        dueDate: fc.option(day.map((date) => date.toISOString().slice(0, 10))),
      })
      const property = fc.asyncProperty(fc.array(job, { maxLength: 60, size: 'max' }), async (records) => {
        await clear()
        await add(records)
        const file = await bytesOf(await exportRows(target, EMPTY_QUERY, format))
        await clear()
        expect((await load(file)).ignoredColumns).toEqual(['id', 'version', 'createdAt', 'updatedAt'])
        expect(await stored()).toMatchObject(records.map((record) => ({ ...record })))
      })
      await fc.assert(property, { seed: 1, numRuns: 15 })
    })

    it('exports each row once while others write', async () => {
      const { target, unitOfWork, load, stored, clear } = await open()
      await load(`Name\n${numbered(8000)}`)
      const before = (await stored()).map(({ name }) => name).sort()
      let written
      const snapshot = (work) =>
        unitOfWork.snapshot((session) => {
          async function* stream(...statement) {
            for await (const batch of session.stream(...statement)) {
              yield batch
              written ??= await unitOfWork.run(async (db) => [
                await db.job.updateMany({
                  where: { id: { lt: 200 } },
                  data: { name: 'Moved', nameFolded: 'moved' },
                }),
                await db.job.deleteMany({ where: { id: { gt: 7000 } } }),
              ])
            }
          }
          return work({ ...session, stream })
        })
      const query = { ...EMPTY_QUERY, sort: [{ field: 'name', descending: false }] }
      const file = await bytesOf(
        await exportRows({ ...target, unitOfWork: { ...unitOfWork, snapshot } }, query, format),
      )
      expect(written).toEqual([{ count: 199 }, { count: 1000 }])
      await clear()
      await load(file)
      expect((await stored()).map(({ name }) => name)).toEqual(before)
    })

    it('gives up its session when cancelled, and errors instead of ending when it fails midway', async () => {
      const { target, unitOfWork, load } = await open()
      await load(`Name\n${numbered(8000)}`)
      let sessions = 0
      const snapshot = (work) => (sessions++, unitOfWork.snapshot(work).finally(() => sessions--))
      const watched = { ...target, unitOfWork: { ...unitOfWork, snapshot } }

      const reader = (await exportRows(watched, EMPTY_QUERY, format)).stream.getReader()
      await reader.read()
      expect(sessions).toBe(1)
      await reader.cancel()
      expect(sessions).toBe(0)

      const onProgress = (rows) => {
        if (rows > 1000) throw new Error('Lost midway.')
      }
      await expect(bytesOf(await exportRows(watched, EMPTY_QUERY, format, { onProgress }))).rejects.toThrow(
        'Lost midway.',
      )
      expect(sessions).toBe(0)
    })
  })
})
