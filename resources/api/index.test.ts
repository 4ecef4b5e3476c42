import { readdirSync } from 'node:fs'
import { afterAll, beforeAll, beforeEach, describe, expect, it } from 'vitest'
import { apiTenant } from '@/testing/api'
import { createInstallation, ENGINES } from '@/testing/installation'
import { importReply, previewReply } from './import-schemas'

let installation

beforeAll(async () => void (installation = await createInstallation()))
afterAll(() => installation.close())

describe.each(ENGINES)('on %s', (engine) => {
  let tenant, client
  beforeAll(async () => {
    tenant = await apiTenant(installation, engine)
    client = tenant.client
  })
  beforeEach(() => tenant.unitOfWork.run((db) => db.job.deleteMany()))
  const json = async (path, call) => (await tenant.send(path, call)).json()
  const fill = () => json('/jobs/import', { body: 'Name,Priority\nA,1\nB,2\nC,3\nD,4\nE,5\n' })

  it('creates, reads, changes and deletes a record', async () => {
    const job = await client.post('/jobs', { body: { name: 'Roof', amount: 12.5 } })
    expect(job).toMatchObject({ amount: '12.50', status: 'open', dueDate: null, version: 1 })
    const params = { id: job.id }
    expect(await client.get('/jobs/{id}', { params })).toEqual(job)
    const changed = await client.patch('/jobs/{id}', { params, body: { ...job, urgent: true } })
    expect(changed).toMatchObject({ urgent: true, amount: '12.50', version: 2 })
    await expect(client.patch('/jobs/{id}', { params, body: job })).rejects.toMatchObject({
      problem: { status: 409, currentVersion: 2 },
    })
    expect(await client.delete('/jobs/{id}', { params })).toBeUndefined()
    for (const id of [job.id, 'abc', '1.0', '-1', '9'.repeat(15), '9'.repeat(30), '%']) {
      expect((await json(`/jobs/${id}`)).status, id).toBe(404)
    }
  })

  it('names each field at fault, in lines too', async () => {
    const job = await json('/jobs', { json: { priority: 9, colour: 'red' } })
    expect([job.status, Object.keys(job.fields)]).toEqual([422, ['name', 'priority', 'colour']])
    const line = { item: 'Tile', quantity: 2, unitPrice: 3.5 }
    const order = await json('/orders', { json: { lines: [line, { ...line, quantity: 0 }] } })
    expect(Object.keys(order.fields)).toEqual(['lines.1.quantity'])
    expect(await json('/orders', { json: { customer: 'Ada', lines: [line] } })).toMatchObject({
      subtotal: '7.00',
    })
  })

  it.each([
    '/jobs?priority[greaterthan]=1&sort=-name&pageSize=3',
    '/jobs/q/priority-not-1/sort-desc-name/take-3',
  ])('leads by next through every match of %s', async (path) => {
    await fill()
    const first = await json(path)
    const last = await json(first.next.slice('/api/v1'.length))
    expect([...first.data, ...last.data].map(({ name }) => name)).toEqual(['E', 'D', 'C', 'B'])
    expect([first.total, last.next]).toEqual([4, null])
  })

  it.each([
    '/jobs?colour=red',
    '/jobs?pageSize=1001',
    '/jobs/q/name-equals-100%',
    '/jobs/q/take-1?take=2',
    '/jobs/export?format=pdf',
    '/jobs/export?colour=red',
  ])('refuses the query of %s', async (path) => expect((await json(path)).status).toBe(400))

  it('answers DataTables alike by query string, form and JSON', async () => {
    await fill()
    const sent = { sEcho: '7', iDisplayLength: '2', sColumns: 'name', iSortCol_0: '0', sSortDir_0: 'desc' }
    const multipart = new FormData()
    for (const pair of Object.entries(sent)) multipart.append(...pair)
    const form = new URLSearchParams(sent)
    for (const [search, call] of [
      [`?${form}`],
      ['', { body: form }],
      ['', { body: multipart }],
      ['', { json: sent }],
    ]) {
      expect(await json(`/jobs/datatables${search}`, call)).toMatchObject({
        sEcho: 7,
        iTotalRecords: 5,
        aaData: [['E'], ['D']],
      })
    }
  })

  it('asks about a file, previews it, and imports it with the answers', async () => {
    const call = { body: 'Title\nTask;Due date;Amount\nRoof;01/02/2024;1,250\n' }
    const answers = `headerRow=2&dateOrder=dmy&decimal=,&mapping=${encodeURIComponent('{"0":"name"}')}`
    expect(await json('/jobs/import', call)).toMatchObject({
      status: 422,
      questions: [{ option: 'mapping' }],
    })
    const preview = previewReply.strict().parse(await json(`/jobs/import/preview?${answers}`, call))
    expect(preview.rows[0].values).toMatchObject({ name: 'Roof', dueDate: '2024-02-01', amount: '1.25' })
    expect(await json(`/jobs/import?${answers}&dryRun=true`, call)).toMatchObject({
      imported: 1,
      dryRun: true,
    })
    for (const mistake of ['dryrun=true', 'dryRun=yes', 'mapping=name']) {
      expect((await json(`/jobs/import?${answers}&${mistake}`, call)).status).toBe(400)
    }
    expect((await client.get('/jobs')).total).toBe(0)
    importReply.strict().parse(await json(`/jobs/import?${answers}`, call))
    expect((await client.get('/jobs')).data).toMatchObject([preview.rows[0].values])
  })

  it('refuses a bad file whole, in JSON or as the last line, and keeps no upload', async () => {
    const body = 'Name,Priority\nA,1\nB,9\n'
    const problem = await json('/jobs/import', { body })
    expect(problem).toMatchObject({ status: 422, rows: [{ row: 3, field: 'priority' }] })
    const lines = await (
      await tenant.send('/jobs/import', { body, headers: { accept: 'application/x-ndjson' } })
    ).text()
    expect(JSON.parse(lines.trim().split('\n').at(-1))).toEqual({ problem })
    expect((await json('/jobs/import', { body: new FormData() })).status).toBe(415)
    expect((await json('/jobs/import', { method: 'POST' })).status).toBe(422)
    expect(
      (await json('/jobs/import', { body: 'Name\nA\n', headers: { 'content-length': '99' } })).status,
    ).toBe(400)
    expect((await client.get('/jobs')).total).toBe(0)
    expect(readdirSync(tenant.uploadFolder)).toEqual([])
  })

  it('stops an import whose progress nobody reads any more', async () => {
    const headers = { accept: 'application/x-ndjson' }
    await (await tenant.send('/jobs/import', { body: 'Name\nA\n', headers })).body.cancel()
    await expect.poll(() => readdirSync(tenant.uploadFolder), { timeout: 20_000 }).toEqual([])
    expect((await client.get('/jobs')).total).toBe(0)
  })

  it.each(['csv', 'xlsx'])('exports all of a view as %s, which imports again', async (format) => {
    await fill()
    const file = await tenant.send(`/jobs/export?format=${format}&priority[lessthan]=3&sort=-name&pageSize=1`)
    expect(file.headers.get('content-disposition')).toMatch(
      new RegExp(`^attachment; filename="jobs-.*${format}"`),
    )
    await json('/jobs/import', { body: await file.arrayBuffer() })
    expect((await client.get('/jobs')).data.map(({ name }) => name).join('')).toBe('ABCDEBA')
  })

  it('holds no connection after a HEAD of an export', async () => {
    await json('/jobs/import', { body: `Name,Notes\n${`A,${'x'.repeat(2000)}\n`.repeat(300)}` })
    for (let count = 0; count < 12; count++) {
      expect((await tenant.send('/jobs/export', { method: 'HEAD' })).status).toBe(200)
    }
  })
})

it('takes ten uploads of a tenant at once, and more when those have ended', async () => {
  const [tenant, other] = [await apiTenant(installation), await apiTenant(installation)]
  const preview = async (of, body = 'Name\nA\n') => (await of.send('/jobs/import/preview', { body })).status
  const open = []
  const waiting = Array.from({ length: 10 }, () =>
    preview(tenant, new ReadableStream({ start: (controller) => open.push(controller) })),
  )
  await expect.poll(() => readdirSync(tenant.uploadFolder), { timeout: 20_000 }).toHaveLength(10)
  expect([await preview(tenant), await preview(other)]).toEqual([429, 200])
  for (const controller of open) controller.error(new Error('Gone.'))
  expect(await Promise.all(waiting)).toEqual(Array(10).fill(400))
  expect(await preview(tenant)).toBe(200)
})
