import fc from 'fast-check'
import { expect, it } from 'vitest'
import { guard, unguard } from '../formula-guard'
import { readDate } from './dates'
import { readNumber } from './numbers'

const none = undefined

it.each([
  ['1,250.50', '1250.5', none],
  ['1.250,50 €', none, '1250.5'],
  ['1\u202f250,5', none, '1250.5'],
  ["CHF 1'250.–", '1250', none],
  ['1,250', '1250', '1.25'],
  ['0,250', none, '0.25'],
  ['12,34,567', '1234567', none],
  ['($12.50)', '-12.5', none],
  ['12.5-', '-12.5', none],
  ['−１２', '-12', '-12'],
  ['1.2505E+03', '1250.5', none],
  ['5e-2', '0.05', '0.05'],
  ['99.90000000000001', '99.9', none],
  ...['1,2,3', '12 34', '10²', '5%', '1$2', '50¢', '--5', '-', '0x10', '5k'].map((text) => [
    text,
    none,
    none,
  ]),
])('reads the number %s', (text, withPoint, withComma) => {
  expect(readNumber(text).readings).toEqual([withPoint, withComma])
})

it('reads any amount as the main locales print it', () => {
  const locales = fc.constantFrom(
    ['en-US', 0],
    ['en-IN', 0],
    ['de-CH', 0],
    ['de-DE', 1],
    ['fr-FR', 1],
    ['pt-BR', 1],
    ['sv-SE', 1],
  )
  const property = fc.property(
    fc.integer(),
    locales,
    fc.constantFrom('EUR', 'USD'),
    (cents, [locale, side], currency) => {
      const text = (cents / 100).toLocaleString(locale, { style: 'currency', currency })
      expect(readNumber(text).readings[side], text).toBe(String(cents / 100))
    },
  )
  fc.assert(property, { seed: 1, numRuns: 500 })
})

it.each([
  '2024/3/25',
  '20240325',
  '25 Mar 2024',
  '25-Mar-24',
  'March 25th, 2024',
  'Monday, 25 March 2024',
  '25. März 2024',
  '25 de marzo de 2024',
  '2024年3月25日',
  '45376',
  '2024-03-25T00:00:00.000Z',
  '2024-03-25 14:30',
])('reads the date %s', (text) => {
  expect(readDate(text).readings).toEqual(['2024-03-25', '2024-03-25'])
})

it.each([
  ['1/2/2024', '2024-02-01', '2024-01-02'],
  ['25.03.24', '2024-03-25', none],
  ['3/25/2024 12:00:00 AM', none, '2024-03-25'],
  ...['2023-02-29', '31/04/2024', '2024', 'March 2024', '3/25', '2024-03-24T23:00:00Z'].map((text) => [
    text,
    none,
    none,
  ]),
])('gives both readings of %s', (text, dayFirst, monthFirst) => {
  expect(readDate(text).readings).toEqual([dayFirst, monthFirst])
})

it('guards every formula, and unguards to the same text', () => {
  const text = fc.string({ unit: fc.constantFrom("'", '=', '+', '-', '@', '\t', '\r', ' ', 'a', '#N/A') })
  const property = fc.property(
    text,
    (value) => unguard(guard(value)) === value && !/^([\t\r]|\s*[=+\-@])/.test(guard(value)),
  )
  fc.assert(property, { seed: 1, numRuns: 2000 })
})
