import fc from 'fast-check'
import { expect, test } from 'vitest'
import { classifyHost, normalizeHost, slugFault } from './host-name'
import { rewritePath, segmentForHost } from './rewrite'

test.each([
  ['example.com', { kind: 'root' }],
  ['WWW.Example.com.:443', { kind: 'root' }],
  ['Shop.example.com.:3000', { kind: 'subdomain', slug: 'shop' }],
  ['a.b.example.com', { kind: 'custom', host: 'a.b.example.com' }],
  ['shop.notexample.com', { kind: 'custom', host: 'shop.notexample.com' }],
  ['site.example.com', { kind: 'invalid' }],
  ['shop', { kind: 'invalid' }],
  ['127.0.0.1:3000', { kind: 'invalid' }],
  ['[::1]:3000', { kind: 'invalid' }],
  ['a/../b.example.com', { kind: 'invalid' }],
  ['', { kind: 'invalid' }],
])('the host "%s" is %j', (host, kind) => {
  expect(classifyHost(host, 'example.com')).toEqual(kind)
})

test('a slug is a DNS label that is neither reserved nor like an id', () => {
  const good = ['a', '7', 'north-wind', 'x'.repeat(63)]
  const bad = [
    '',
    '-a',
    'a-',
    'A',
    'a.b',
    'a_b',
    'é',
    'xn--a',
    'x'.repeat(64),
    'www',
    'api',
    'site',
    crypto.randomUUID(),
  ]
  expect([...good, ...bad].filter((slug) => !slugFault(slug))).toEqual(good)
})

const host = fc
  .array(
    fc.constantFrom(
      'a',
      'B',
      'at',
      'site',
      'www',
      '.',
      '-',
      '/',
      '%2f',
      ':80',
      '.example.com',
      'example.com',
    ),
    {
      maxLength: 5,
    },
  )
  .map((parts) => parts.join(''))

test('no two sites share a route segment, and no host adds to the path', () => {
  fc.assert(
    fc.property(fc.array(host, { minLength: 20, maxLength: 40 }), (hosts) => {
      const sites = new Map()
      for (const name of hosts) {
        const segment = segmentForHost(name, 'example.com')
        const site = classifyHost(name, 'example.com')
        expect(segment).toMatch(/^[a-z0-9][a-z0-9.-]*$/)
        expect(sites.get(segment) ?? site, normalizeHost(name)).toEqual(site)
        sites.set(segment, site)
      }
    }),
    { seed: 1 },
  )
})

test("a path typed on the root host does not reach a tenant's segment", () => {
  expect(rewritePath('example.com', '/shop/jobs', 'example.com')).toBe('/site/shop/jobs')
  expect(rewritePath('shop.example.com', '/', 'example.com')).toBe('/shop')
})
