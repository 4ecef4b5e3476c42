import fc from 'fast-check'
import { expect, test } from 'vitest'
import { anyText, jobQueries } from './fixtures/arbitraries'
import { sampleJobs } from './fixtures/sample-jobs'
import { parsePathQuery } from './path-query'
import { formatQueryString, nextQueryString, parseQueryString } from './query-string'

const parse = (text, options?) => parseQueryString(sampleJobs, new URLSearchParams(text), options)

test('a query string means what the matching path does', () => {
  expect(
    parse('page=3&pageSize=11&sort=-amount,name&q=tall+ladder&customer=null&priority[lessthan]=4'),
  ).toEqual(
    parsePathQuery(
      sampleJobs,
      'customer-equals-null/priority-lessthan-4/search-tall%20ladder/sort-desc-amount,name/page-3-11',
    ),
  )
})

test('empty controls give the first page of 25', () => {
  expect(parse('page=&pageSize=&sort=&q=')).toEqual(parsePathQuery(sampleJobs, 'take-25'))
})

test.each(['pageSize=1001', 'page=0', 'page=1.5', 'sort=colour', 'colour=red', 'status=', 'name[near]=x'])(
  '%s is refused and quoted',
  (text) => {
    expect(() => parse(text)).toThrow(
      expect.objectContaining({ status: 400, message: expect.stringContaining(text) }),
    )
  },
)

test("a route's own parameters are passed over", () => {
  expect(parse('format=csv', { ignore: ['format'] })).toEqual(parse(''))
})

test('filters, search and sort survive being written and read', () => {
  fc.assert(
    fc.property(jobQueries(anyText), (query) => {
      expect(parse(formatQueryString(sampleJobs, query).toString())).toEqual({ ...query, skip: 0, take: 25 })
    }),
    { seed: 3, numRuns: 1000 },
  )
})

test('the next page keeps the view, and the last page has none', () => {
  const query = parse('status=open&pageSize=10&page=2')
  expect(nextQueryString(sampleJobs, query, 21)).toBe('status=open&page=3&pageSize=10')
  expect(nextQueryString(sampleJobs, query, 20)).toBeNull()
})
