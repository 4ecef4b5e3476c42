import fc from 'fast-check'
import { expect, test } from 'vitest'
import { contrastRatio } from './contrast'
import { faviconSvg } from './favicon'
import { DEFAULT_THEME, resolveTheme, themeSchema } from './theme'
import { themeVariables } from './theme-css'

const color = fc
  .tuple(fc.nat(255), fc.nat(255), fc.nat(255))
  .map((parts) => `#${parts.map((part) => part.toString(16).padStart(2, '0')).join('')}`)

test('contrast matches the figures WCAG gives', () => {
  expect(contrastRatio('#000', '#FFFFFF')).toBeCloseTo(21)
  expect(contrastRatio('#FFFFFF', '#767676')).toBeCloseTo(4.54, 2)
})

test('text reaches AA on any brand and ground', () => {
  const pairs = [
    ['--on-brand', '--brand'],
    ['--on-brand', '--brand-hover'],
    ['--on-brand-muted', '--brand'],
    ['--brand-text', '--brand-tint'],
    ['--brand-text', '#FFFFFF'],
    ['--brand-text', '#F0F1F4'],
    ['--on-ground', '--ground'],
    ['--on-ground-muted', '--ground'],
    ['--on-ground-brand', '--ground'],
    ['--on-ground-danger', '--ground'],
  ]
  fc.assert(
    fc.property(color, color, (brand, ground) => {
      const variables = themeVariables(resolveTheme({ brand, ground }))
      expect(variables['--brand']).toBe(brand)
      for (const [text, background] of pairs) {
        expect(contrastRatio(variables[text], variables[background] ?? background)).toBeGreaterThanOrEqual(
          4.5,
        )
      }
    }),
    { seed: 1, numRuns: 1000 },
  )
})

test('bad stored values fall back one by one', () => {
  expect(resolveTheme({ brand: 'red;}', ground: '#abc', font: 'Georgia', headingFont: 7, extra: 1 })).toEqual(
    {
      brand: DEFAULT_THEME.brand,
      ground: '#aabbcc',
      font: 'Georgia',
      headingFont: 'Georgia',
    },
  )
})

test('anything that is not a theme resolves to the default', () => {
  fc.assert(
    fc.property(fc.anything(), (stored) => {
      expect(resolveTheme(stored)).toEqual(DEFAULT_THEME)
    }),
    { seed: 1 },
  )
})

test('a brand alone gives a ground that is a faint tint of it', () => {
  expect(resolveTheme({ brand: '#A1312E' }).ground).toBe('#F9F3F2')
})

test.each(['//example.test/a.png', '/\\example.test', 'https://example.test/a.png', '/a")', '/\t/a'])(
  'the logo %j is refused',
  (logo) => {
    expect(themeSchema.safeParse({ logo }).success).toBe(false)
  },
)

test('the favicon shows the first letter and no markup from the name', () => {
  expect(faviconSvg('<&"émile>', DEFAULT_THEME)).toMatch(/">É<\/text><\/svg>$/)
})
