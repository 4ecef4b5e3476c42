import fc from 'fast-check'
import { expect, test } from 'vitest'
import { sampleJobs } from '@/platform/query/fixtures/sample-jobs'
import { fromCents, toCents } from './money'
import { fromStored, storedColumns, toStored } from './storage'
import { checkValue, isCalendarDate } from './values'

const { fields } = sampleJobs

test.each([
  ['customer', ' \t\n', null],
  ['customer', ' kept as typed ', ' kept as typed '],
  ['name', '😀'.repeat(200), '😀'.repeat(200)],
  ['notes', '\uFDFA'.repeat(200), '\uFDFA'.repeat(200)],
  ['status', undefined, 'open'],
  ['urgent', null, false],
  ['amount', 0.29, '0.29'],
  ['amount', '-0', '0.00'],
  ['amount', '-.5', '-0.50'],
  ['amount', 9999999999999.99, '9999999999999.99'],
  ['dueDate', '2028-02-29', '2028-02-29'],
  ['createdAt', '2027-01-01T01:00+02:00', '2026-12-31T23:00:00.000Z'],
])('%s accepts its input (%#)', (name, input, value) => {
  expect(checkValue(fields[name], input)).toEqual({ value })
})

test.each([
  ['name', '  ', 'required'],
  ['name', 5, 'text'],
  ['name', 'x'.repeat(201), '200 characters'],
  ['name', 'a\0b', 'NUL'],
  ['name', 'a\uD83D', 'Unicode'],
  ['name', '\uFDFA'.repeat(61), '2,000 bytes'],
  ['status', 'constructor', 'one of'],
  ['priority', 6, '1 to 5'],
  ['priority', 1.5, 'whole'],
  ['id', 2 ** 31, '2,147,483,647'],
  ['amount', 0.1 + 0.2, 'two decimals'],
  ['amount', '1,250', 'two decimals'],
  ['amount', '.', 'two decimals'],
  ['amount', NaN, 'two decimals'],
  ['amount', '10000000000000', '9999999999999.99'],
  ['urgent', 'yes', 'true or false'],
  ['dueDate', '2100-02-29', 'real date'],
  ['createdAt', '2027-02-30T00:00:00Z', 'time'],
])('%s refuses its input and says why (%#)', (name, input, cause) => {
  expect(checkValue(fields[name], input)).toEqual({ error: expect.stringContaining(cause) })
})

test('every amount in range is exact as cents, as text and as a number', () => {
  fc.assert(
    fc.property(fc.bigInt({ min: 1n - 10n ** 15n, max: 10n ** 15n - 1n }), (cents) => {
      expect(toCents(fromCents(cents))).toBe(cents)
      expect(checkValue(fields.amount, Number(fromCents(cents)))).toEqual({ value: fromCents(cents) })
    }),
    { seed: 5, numRuns: 1000 },
  )
})

test('dates are real exactly when the calendar has them', () => {
  const pad = (number) => String(number).padStart(2, '0')
  fc.assert(
    fc.property(fc.integer({ min: 1890, max: 2110 }), fc.nat(13), fc.nat(32), (year, month, day) => {
      const text = `${year}-${pad(month)}-${pad(day)}`
      expect(isCalendarDate(text)).toBe(
        new Date(Date.UTC(year, month - 1, day)).toISOString().startsWith(text),
      )
    }),
    { seed: 6, numRuns: 2000 },
  )
})

test('a stored row has folded twins and cents, in the order of its columns', () => {
  const names = ['name', 'customer', 'amount', 'urgent']
  expect(storedColumns(sampleJobs, names)).toEqual([
    'name',
    'nameFolded',
    'customer',
    'customerFolded',
    'amount',
    'urgent',
  ])
  const row = toStored(sampleJobs, names, { name: 'ÉCOLE', amount: '-1.50', urgent: true }, 'sqlite')
  expect(row).toEqual(['ÉCOLE', 'ecole', null, null, -150n, 1])
  expect([fromStored(fields.amount, row[4]), fromStored(fields.urgent, row[5])]).toEqual(['-1.50', true])
})
