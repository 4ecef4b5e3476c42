import fc from 'fast-check'
import { expect, test } from 'vitest'
import { anyText, jobQueries } from './fixtures/arbitraries'
import { sampleJobs } from './fixtures/sample-jobs'
import { parseTableQuery, tableStatePath, toTableState } from './table-state'

const initial = { page: 1, pageSize: 25, sort: [], search: '', filters: [] }

test.each([
  ['', {}],
  ['page-2-25', { page: 2 }],
  ['take-50', { pageSize: 50 }],
  ["name-equals-'null'", { filters: [{ id: 'name', operator: 'equals', value: 'null' }] }],
  [
    'status-equals-open/sort-desc-amount/page-2',
    {
      page: 2,
      pageSize: 10,
      sort: [{ id: 'amount', desc: true }],
      filters: [{ id: 'status', operator: 'equals', value: 'open' }],
    },
  ],
])('"%s" and its table state give each other', (path, changes) => {
  expect(tableStatePath(sampleJobs, { ...initial, ...changes })).toBe(path)
  expect(toTableState(parseTableQuery(sampleJobs, path))).toEqual({ ...initial, ...changes })
})

test('any state survives its URL', () => {
  fc.assert(
    fc.property(jobQueries(anyText).map(toTableState), (state) => {
      expect(toTableState(parseTableQuery(sampleJobs, tableStatePath(sampleJobs, state)))).toEqual(state)
    }),
    { seed: 4, numRuns: 1000 },
  )
})
