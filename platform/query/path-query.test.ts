import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { anyText, jobQueries } from './fixtures/arbitraries'
import records from './fixtures/jobs.json'
import cases from './fixtures/path-queries.json'
import { guardedJobs, sampleJobs } from './fixtures/sample-jobs'
import { evaluateQuery } from './in-memory'
import { formatPathQuery, nextPathQuery, parsePathQuery } from './path-query'
import { queryFor } from './query-builder'
import { withFilter } from './refine'

const parse = (expression) => parsePathQuery(sampleJobs, expression)
const refusal = (text) => expect.objectContaining({ status: 400, message: expect.stringContaining(text) })

describe('the example expressions', () => {
  test.each(cases.filter((example) => example.status))(
    '$expression is refused and quoted',
    ({ expression }) => {
      expect(() => parse(expression)).toThrow(refusal(`"${expression}"`))
    },
  )

  test.each(cases.filter((example) => example.ids))('$expression in memory', ({ expression, total, ids }) => {
    const listing = evaluateQuery(sampleJobs, records, parse(expression))
    expect({ total: listing.total, ids: listing.rows.map((row) => row.id) }).toEqual({ total, ids })
  })
})

test('what is generated parses to the same query after a trip through a URL', () => {
  fc.assert(
    fc.property(jobQueries(anyText), (query) => {
      const url = new URL(`http://localhost/q/${formatPathQuery(sampleJobs, query)}`)
      expect(parse(url.pathname.slice('/q/'.length))).toEqual(query)
    }),
    { seed: 1, numRuns: 2000 },
  )
})

test('any text at all either parses or is a 400', () => {
  const word = fc.oneof(
    anyText,
    fc.constantFrom('sort', 'desc', 'page', 'name', 'amount', 'equals', '1', 'constructor'),
  )
  fc.assert(
    fc.property(fc.array(word, { maxLength: 4 }), (words) => {
      let status = 400
      try {
        parse(words.join('-'))
      } catch (error) {
        status = error.status
      }
      expect(status).toBe(400)
    }),
    { seed: 2, numRuns: 2000 },
  )
})

test('the generator writes the expressions that people would', () => {
  const jobs = queryFor(sampleJobs)
  expect(jobs.where('status', 'equals', 'open').sort('amount', 'desc').page(2).toPath()).toBe(
    'status-equals-open/sort-desc-amount/page-2',
  )
  expect(jobs.where('name', 'not', 'null').where('customer', 'not', null).toPath()).toBe(
    "name-not-'null'/customer-not-null",
  )
  expect(jobs.where('amount', 'lessthan', -1.5).search('a.png').toPath()).toBe(
    'amount-lessthan--1.50/search-a%2Epng',
  )
})

test('a segment is decoded exactly once', () => {
  expect(parse('name-equals-%252F').filters[0].value).toBe('%2F')
  expect(() => parse('name-like-100%')).toThrow(refusal('%25'))
})

test('values are read in any letter case', () => {
  const { filters } = parse('STATUS-EQUALS-OPEN/Urgent-Not-TRUE/customer-equals-NULL')
  expect(filters.map(({ value }) => value)).toEqual(['open', true, null])
})

test('a renamed field goes by its new name only, and a hidden one by none', () => {
  const query = parsePathQuery(guardedJobs, 'sort-due')
  expect(query.sort).toEqual([{ field: 'dueDate', descending: false }])
  expect(formatPathQuery(guardedJobs, query)).toBe('sort-due')
  for (const expression of ['sort-duedate', 'sort-amount', 'amount-equals-1']) {
    expect(() => parsePathQuery(guardedJobs, expression)).toThrow(refusal('There is no field'))
  }
})

test('a field named like a segment must be renamed', () => {
  const listable = { model: 'Book', fields: { page: { kind: 'integer', label: 'Page' } } }
  expect(() => parsePathQuery(listable, 'sort-page')).toThrow('Book.page')
})

test("a team's own segment kind is parsed and generated", () => {
  const overdue = {
    name: 'overdue',
    apply: (query, day, listable) => withFilter(listable, query, 'dueDate', 'lessthan', day),
  }
  const query = parsePathQuery(sampleJobs, 'OVERDUE-2027-02-01', { segments: [overdue] })
  expect(query).toEqual(parse('duedate-lessthan-2027-02-01'))
  expect(queryFor(sampleJobs).segment(overdue, '2027-02-01').query).toEqual(query)
  expect(() => parsePathQuery(sampleJobs, 'overdue-soon', { segments: [overdue] })).toThrow(
    refusal('"overdue-soon"'),
  )
})

test.each([
  ['take-10001', '10,000'],
  ['id-not-1/'.repeat(33), '32 filters'],
  ['skip-1/'.repeat(65), '64 segments'],
  [`sort-${Array(9).fill('name')}`, '8 sort keys'],
  [`search-${[...'abcdefghijklmnopq'].join('%20')}`, '16 words'],
  [`name-like-${'x'.repeat(1001)}`, '1,000 characters'],
  ['x'.repeat(16_001), '16,000 characters'],
  ['page-2147483647-100', '2,147,483,647'],
  ['id-equals-99999999999', '2,147,483,647'],
  ['name-like-%00', 'NUL'],
  ['amount-lessthan-null', 'blank'],
])('a query past a limit is refused with the limit named (%#)', (expression, limit) => {
  expect(() => parse(expression)).toThrow(refusal(limit))
})

test('the next expression continues where the rows stop', () => {
  const next = (expression, total) => nextPathQuery(sampleJobs, parse(expression), total)
  expect(next('urgent-equals-true/page-2', 21)).toBe('urgent-equals-true/page-3')
  expect(next('page-2', 20)).toBeNull()
  expect(next('skip-4/take-3', 36)).toBe('skip-7/take-3')
  expect(next('', 101)).toBe('skip-100')
  expect(next('take-0', 36)).toBeNull()
  expect(next('take-all', 36)).toBeNull()
})
