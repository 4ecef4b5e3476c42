import { expect, test } from 'vitest'
import { answerDataTables } from './datatables'
import records from './fixtures/jobs.json'
import { guardedJobs, sampleJobs } from './fixtures/sample-jobs'
import { evaluateQuery } from './in-memory'

const answer = (input, listable = sampleJobs) =>
  answerDataTables(listable, typeof input === 'string' ? new URLSearchParams(input) : input, async (query) =>
    evaluateQuery(listable, records, query),
  )

test('the current form gives one answer by query string, form and JSON', async () => {
  const text =
    'draw=7&start=1&length=2&search[value]=ladder&columns[0][data]=name&columns[1][data]=' +
    '&order[0][column]=0&order[0][dir]=asc&_=1700000000'
  const form = new FormData()
  for (const [name, value] of new URLSearchParams(text)) form.set(name, value)
  const json = {
    draw: 7,
    start: 1,
    length: 2,
    search: { value: 'ladder', regex: false },
    columns: [{ data: 'name' }, { data: null }],
    order: [{ column: 0, dir: 'asc' }],
  }
  for (const input of [text, form, json]) {
    expect(await answer(input)).toEqual({
      draw: 7,
      recordsTotal: 36,
      recordsFiltered: 10,
      data: [records[31], records[5]],
    })
  }
})

test('a column search is "contains" on text and "equals" on the rest', async () => {
  const search = async (data, value) =>
    (await answer({ draw: 1, columns: [{ data, search: { value } }] })).recordsFiltered
  expect(await search('name', 'ecole')).toBe(3)
  expect(await search('name', 'null')).toBe(2)
  expect(await search('urgent', 'true')).toBe(10)
  expect(await search('status', 'in_progress')).toBe(11)
})

test('the legacy form sorts on several columns and gives arrays in sColumns order', async () => {
  const text =
    'sEcho=3&sColumns=id,,status,amount&iDisplayStart=0&iDisplayLength=2&mDataProp_0=0&mDataProp_2=2' +
    '&iSortingCols=2&iSortCol_0=2&sSortDir_0=asc&iSortCol_1=3&sSortDir_1=desc'
  const pairs = [...new URLSearchParams(text)].map(([name, value]) => ({ name, value }))
  for (const input of [text, pairs]) {
    expect(await answer(input)).toEqual({
      sEcho: 3,
      iTotalRecords: 36,
      iTotalDisplayRecords: 36,
      sColumns: 'id,,status,amount',
      aaData: [5, 30].map((id) => [id, null, 'cancelled', records[id - 1].amount]),
    })
  }
})

test('unnamed columns are the fields as declared', async () => {
  const reply = await answer('sEcho=1&sColumns=,,&iDisplayLength=-1&sSearch_1=ecole')
  expect(reply.sColumns).toMatch(/^id,name,customer,/)
  expect(reply.aaData.map((row) => row[0])).toEqual([3, 4, 29])
})

test('named legacy columns give objects', async () => {
  expect((await answer('sEcho=1&mDataProp_0=name&iDisplayLength=1')).aaData).toEqual([records[0]])
})

test('the counter is only ever an integer', async () => {
  expect((await answer('draw=<script>')).draw).toBe(0)
  expect((await answer('sEcho=4<b>')).sEcho).toBe(4)
})

test.each([
  ['columns[0][data]=colour&order[0][column]=0', 'colour'],
  ['columns[0][data]=amount&order[0][column]=0', 'no field "amount"'],
  ['columns[0][data]=name&order[0][column]=5', 'Column 5'],
  ['columns[0][data]=name&order[0][column]=0&order[0][dir]=up', '"up"'],
  ['columns[0][data]=priority&columns[0][search][value]=high', 'whole number'],
  ['search[value]=^a&search[regex]=true', 'Regular expressions'],
  ['columns[999999999][data]=name', '100 columns'],
  ['length=10001', '10,000'],
])('%s is answered with an error and its counter', async (text, cause) => {
  expect(await answer(`draw=2&${text}`, guardedJobs)).toMatchObject({
    draw: 2,
    data: [],
    error: expect.stringContaining(cause),
  })
})
