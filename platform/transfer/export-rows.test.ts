import fc from 'fast-check'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { jobs } from '@/modules/jobs/resource'
import { EMPTY_QUERY } from '@/platform/query/query'
import { fromCents } from '@/platform/resource/money'
import { createInstallation, ENGINES } from '@/testing/installation'
import { exportRows } from './export-rows'
import { scratchFiles } from './fixtures/files'
import { recordsOf } from './fixtures/records'

const { save } = scratchFiles()
let installation

beforeAll(async () => {
  installation = await createInstallation()
})
afterAll(() => installation.close())

const numbered = (count) => Array.from({ length: count }, (_, at) => `Job ${at + 1}\n`).join('')
const bytesOf = async ({ stream }) => Buffer.from(await new Response(stream).arrayBuffer())

describe.each(ENGINES)('on %s', (engine) => {
  const open = async (resource = jobs) => recordsOf(resource, await installation.tenant(engine), save)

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
