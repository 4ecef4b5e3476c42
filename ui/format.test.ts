import fc from 'fast-check'
import { expect, test } from 'vitest'
import { countOf, formatBytes, formatDate, formatInstant, formatMoney } from './format'

test('money keeps every digit, however large', () => {
  expect(formatMoney('-90071992547409931.5', '$')).toBe('-$90,071,992,547,409,931.50')
  fc.assert(
    fc.property(fc.bigInt(), (whole) => {
      expect(formatMoney(`${whole}.07`)).toBe(`${whole.toLocaleString('en-US')}.07`)
    }),
    { seed: 1 },
  )
})

test('text that is not money or a date is shown as it is', () => {
  expect(formatMoney('1e5')).toBe('1e5')
  expect(formatDate('2026-13-01')).toBe('2026-13-01')
})

test('an instant is shown on the given clock, across a year end', () => {
  expect(formatInstant(new Date('2026-12-31T20:05:00Z'), 330)).toBe('Jan 1, 2027, 01:35')
})

test('bytes move to the next unit instead of rounding to 1000', () => {
  expect([0, 999, 1250, 999_999, 2e8].map(formatBytes)).toEqual(['0 B', '999 B', '1.3 kB', '1 MB', '200 MB'])
})

test('a count agrees with its noun', () => {
  expect([0, 1, 1200].map((count) => countOf(count, 'job'))).toEqual(['0 jobs', '1 job', '1,200 jobs'])
})
