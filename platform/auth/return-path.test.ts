import fc from 'fast-check'
import { expect, test } from 'vitest'
import { returnPath } from './return-path'

const PIECES = [
  '/',
  '//',
  '\\',
  '.',
  '..',
  '%2f',
  '%2e',
  '%5c',
  '@',
  ':',
  '?',
  '#',
  '\t',
  '\n',
  '\0',
  ' ',
  'https:',
]
const tricky = fc
  .array(
    fc.oneof(
      fc.constantFrom(...PIECES, 'other.example', 'here.invalid'),
      fc.string({ unit: 'binary', maxLength: 2 }),
    ),
  )
  .map((pieces) => pieces.join(''))

test('whatever is asked for, a browser that follows the result stays on the host', () => {
  fc.assert(
    fc.property(fc.constantFrom('', '/', '/.'), tricky, (start, rest) => {
      const path = returnPath(start + rest, '/home')
      expect(new URL(path, 'https://tenant.example/login').origin).toBe('https://tenant.example')
      expect(path).toMatch(/^\/[ -~]*$/)
    }),
    { seed: 13, numRuns: 5000 },
  )
})

test.each(['/jobs', '/jobs/q/name-like-a%2Fb/page-2', '/dashboard?from=//link'])('%s is kept', (path) => {
  expect(returnPath(path, '/home')).toBe(path)
})

test.each([
  undefined,
  '',
  ['/a', '/b'],
  'https://other.example',
  '//other.example',
  '/\\other.example',
  '/.//other.example',
])('%j gives the fallback', (asked) => expect(returnPath(asked, '/home')).toBe('/home'))
