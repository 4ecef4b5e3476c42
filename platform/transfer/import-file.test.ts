import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { devices } from '@/modules/devices/resource'
import { jobs } from '@/modules/jobs/resource'
import { invalidField } from '@/platform/errors/problem'
import { createInstallation, ENGINES } from '@/testing/installation'
import { scratchFiles, workbookOf } from './fixtures/files'
import { recordsOf } from './fixtures/records'
import { importFile } from './import-file'

const { save, directory } = scratchFiles()
let installation

beforeAll(async () => {
  installation = await createInstallation()
})
afterAll(() => installation.close())

const numbered = (count) => Array.from({ length: count }, (_, at) => `Job ${at + 1}\n`).join('')
const refused = (importing) =>
  importing.then(
    () => expect.unreachable(),
    (error) => error.details.extra,
  )

describe.each(ENGINES)('on %s', (engine) => {
  const open = async (resource = jobs) => recordsOf(resource, await installation.tenant(engine), save)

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
})
