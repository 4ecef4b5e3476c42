import fc from 'fast-check'
import { expect, test } from 'vitest'
import { isHostName } from './host-name'
import { suggestSlug } from './suggest-slug'

test.each([
  ['Café Zoë & Co.', 'cafe-zoe-co'],
  ["  Baker's  Dozen ", 'bakers-dozen'],
  ['東京', ''],
  [`${'a'.repeat(62)} b`, 'a'.repeat(62)],
])('"%s" suggests "%s"', (name, slug) => expect(suggestSlug(name)).toBe(slug))

test('whatever the name, a suggestion is empty or can stand in a host name', () => {
  const names = fc.oneof(fc.string({ unit: 'grapheme' }), fc.string({ maxLength: 200, size: 'max' }))
  const fits = (slug) => slug === '' || isHostName(`${slug}.example`)
  fc.assert(
    fc.property(names, (name) => fits(suggestSlug(name))),
    { seed: 1 },
  )
})
