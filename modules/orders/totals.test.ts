import fc from 'fast-check'
import { expect, test } from 'vitest'
import { ratesFor, totalsOf } from './totals'

const SEEDED = { seed: 4, numRuns: 500 }
const cents = (amount) => BigInt(amount.replace('.', ''))
const decimal = (units, places) =>
  String(units)
    .padStart(places + 1, '0')
    .replace(new RegExp(`(?=\\d{${places}}$)`), '.')

const lines = fc.array(
  fc.record({
    quantity: fc.integer({ min: 1, max: 1_000_000 }),
    unitPrice: fc.bigInt({ min: 0n, max: 10n ** 15n - 1n }).map((units) => decimal(units, 2)),
  }),
  { maxLength: 20 },
)

test.each([
  [2, '150.00', '6', '18.00', '318.00'],
  [1, '0.25', '6', '0.02', '0.27'],
  [1, '0.75', '6', '0.05', '0.80'],
  [1, '0.24', '6', '0.01', '0.25'],
  [1, '16.75', '6', '1.01', '17.76'],
  [3, '0.10', null, '0.00', '0.30'],
  [1, '100.00', '8.875', '8.88', '108.88'],
])('%d at %s and %s percent has %s tax', (quantity, unitPrice, rate, tax, total) => {
  expect(totalsOf([{ quantity, unitPrice }], rate)).toMatchObject({ tax, total })
})

test('tax is rounded once an order, not once a line', () => {
  expect(totalsOf(Array(10).fill({ quantity: 1, unitPrice: '0.08' }), '6').tax).toBe('0.05')
})

test('the subtotal is exact, the tax is the nearest cent with halves going up, and the total is their sum', () => {
  fc.assert(
    fc.property(lines, fc.bigInt({ min: 0n, max: 1_000_000n }), (given, millionths) => {
      const { subtotal, tax, total } = totalsOf(given, decimal(millionths, 4))
      const exact = given.reduce((sum, line) => sum + BigInt(line.quantity) * cents(line.unitPrice), 0n)
      const error = cents(tax) * 1_000_000n - exact * millionths
      expect(cents(subtotal)).toBe(exact)
      expect(error).toBeGreaterThan(-500_000n)
      expect(error).toBeLessThanOrEqual(500_000n)
      expect(cents(total)).toBe(exact + cents(tax))
    }),
    SEEDED,
  )
})

test('reordering lines or splitting one changes no total', () => {
  fc.assert(
    fc.property(lines, (given) => {
      const split = given.flatMap((line) => [1, line.quantity - 1].map((quantity) => ({ ...line, quantity })))
      expect(totalsOf(split.reverse(), '8.875')).toEqual(totalsOf(given, '8.875'))
    }),
    SEEDED,
  )
})

test("a saved order's own rate outranks the one configured for its state", () => {
  expect(ratesFor({ FL: '7', NY: '4' }, { state: 'FL', taxRate: '6' })).toEqual({ FL: '6', NY: '4' })
  expect(ratesFor({ FL: '7', NY: '4' }, { state: 'FL', taxRate: null })).toEqual({ NY: '4' })
})
