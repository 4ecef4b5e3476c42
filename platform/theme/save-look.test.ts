import fc from 'fast-check'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { listAudit } from '@/platform/audit/list-audit'
import { EMPTY_QUERY } from '@/platform/query/query'
import { createInstallation, ENGINES } from '@/testing/installation'
import { contrastWarnings } from './contrast-warnings'
import { logoResponse } from './logo'
import { MAX_LOGO_BYTES } from './logo-limits'
import { logoType } from './logo-type'
import { lookSettings, saveLook } from './save-look'
import { completeTheme } from './theme-defaults'

const svg = (inside = '', before = '') =>
  Buffer.from(`${before}<svg xmlns="http://www.w3.org/2000/svg">${inside}</svg>`)
const IMAGES = Object.fromEntries(
  Object.entries({
    'image/png':
      'iVBORw0KGgoAAAANSUhEUgAAAAIAAAACCAIAAAD91JpzAAAACXBIWXMAAAPoAAAD6AG1e1JrAAAAD0lEQVQImWNgaGgAIQgFABoOBAF5E+7/AAAAAElFTkSuQmCC',
    'image/jpeg':
      '/9j/2wBDAAYEBQYFBAYGBQYHBwYIChAKCgkJChQODwwQFxQYGBcUFhYaHSUfGhsjHBYWICwgIyYnKSopGR8tMC0oMCUoKSj/2wBDAQcHBwoIChMKChMoGhYaKCgoKCgoKCgoKCgoKCgoKCgoKCgoKCgoKCgoKCgoKCgoKCgoKCgoKCgoKCgoKCgoKCj/wAARCAACAAIDASIAAhEBAxEB/8QAFQABAQAAAAAAAAAAAAAAAAAAAAb/xAAUEAEAAAAAAAAAAAAAAAAAAAAA/8QAFQEBAQAAAAAAAAAAAAAAAAAABQf/xAAUEQEAAAAAAAAAAAAAAAAAAAAA/9oADAMBAAIRAxEAPwCMAMps/9k=',
    'image/gif': 'R0lGODlhAgACAIAAAExpcQCAgCH5BAUAAAAALAAAAAACAAIAAAICjFMAOw==',
    'image/webp': 'UklGRjgAAABXRUJQVlA4ICwAAACQAQCdASoCAAIAAUAmJaACdLoAA5gA/vBTH+j64RZGX/7Gb/56P/z0f6hgAA==',
  }).map(([type, base64]) => [type, Buffer.from(base64, 'base64')]),
)
const PNG = IMAGES['image/png']

test.each([
  ...Object.entries(IMAGES),
  ['image/svg+xml', svg('<g/>', '\ufeff<?xml version="1.0"?><!-- made -->')],
])('%s is known by its content', (type, bytes) => expect(logoType(bytes)).toBe(type))

test.each([
  ['a page', Buffer.from('<html><svg/></html>'), 'not a PNG'],
  ['nothing', Buffer.alloc(0), 'not a PNG'],
  ['half a header', PNG.subarray(0, 18), 'not a PNG'],
  ['an unfinished SVG', svg('<g>'), 'not a PNG'],
  ['a script', svg('<s:script xmlns:s="http://www.w3.org/2000/svg"/>'), 'script'],
  ['a handler', svg('<g onload="a()"/>'), 'script'],
  ['a script link', svg('<a href="java&#9;script:a()"/>'), 'script'],
  ['HTML', svg('<foreignObject><p xmlns="http://www.w3.org/1999/xhtml"/></foreignObject>'), 'HTML'],
  ['entities', svg('&a;', '<!DOCTYPE svg [<!ENTITY a "b">]>'), 'entities'],
  ['deep nesting', svg('<g>'.repeat(50_000)), 'levels deep'],
  ['too many pixels', Buffer.from(PNG).fill(1, 17, 18), '4096 pixels'],
  ['too many bytes', Buffer.concat([PNG], MAX_LOGO_BYTES + 1), '500 kB'],
])('%s is refused as a logo', (_, bytes, cause) => {
  expect(() => logoType(bytes)).toThrow(cause)
})

test('a damaged image is taken or refused, and never a fault', () => {
  const damaged = fc.tuple(fc.constantFrom(...Object.values(IMAGES), svg()), fc.nat(40), fc.uint8Array())
  fc.assert(
    fc.property(damaged, ([image, kept, rest]) => {
      try {
        logoType(Buffer.concat([image.subarray(0, kept), rest]))
      } catch (error) {
        expect(error.details.fields).toHaveProperty('logo')
      }
    }),
    { seed: 1, numRuns: 500 },
  )
})

test('low contrast is warned about on either side of the limit', () => {
  const warnings = (brand, ground) => contrastWarnings(completeTheme({ brand, ground }))
  expect(warnings('#767676', '#FFFFFF')).toEqual([])
  expect(warnings('#777777', '#FFFFFF')).toEqual([expect.stringContaining('on white is 4.4:1')])
  expect(warnings('#000000', '#000000')).toEqual([expect.stringContaining('background is 1.0:1')])
})

describe.each(ENGINES)('a look in a %s catalog', (catalog) => {
  let acting
  const names = { name: 'Sunny', title: 'Portal' }
  beforeAll(async () => void (acting = await createInstallation({ catalog })))
  afterAll(() => acting.close())

  test('is saved whole or not at all, and the log says what changed', async () => {
    const { tenant, platform } = await acting.tenant('sqlite', names)
    await saveLook(acting, tenant, { ...names, brand: ' #123 ', ground: '' })
    await saveLook(acting, tenant, { ...names, brand: '#112233' })
    for (const bad of [
      { brand: 'red;}' },
      { font: 'x</style>' },
      { name: ' ' },
      { logo: Buffer.from('text') },
    ])
      await expect(
        saveLook(acting, tenant, { ...names, title: 'Other', logo: PNG, ...bad }),
      ).rejects.toMatchObject({ kind: 'invalid' })
    expect(await lookSettings(platform, tenant)).toEqual({ ...names, brand: '#112233' })
    expect(await logoResponse(platform, tenant.id, null)).toBeNull()
    const { rows } = await listAudit(platform, tenant.id, EMPTY_QUERY)
    expect(rows.map(({ summary }) => summary)).toEqual(['Set the brand colour to #112233'])
  })

  test('keeps its logo until it is replaced or removed, for its own tenant alone', async () => {
    const { tenant, platform } = await acting.tenant()
    const get = (etag = null) => logoResponse(platform, tenant.id, etag)
    const largest = Buffer.concat([PNG], MAX_LOGO_BYTES)
    await saveLook(acting, tenant, { ...names, logo: largest })
    await saveLook(acting, tenant, { ...names, font: 'Georgia' })
    const first = await get()
    const etag = first.headers.get('etag')
    expect(largest.equals(Buffer.from(await first.arrayBuffer()))).toBe(true)
    expect((await get(`W/${etag}`)).status).toBe(304)
    expect(await logoResponse(platform, (await acting.tenant()).tenant.id, etag)).toBeNull()

    await saveLook(acting, tenant, { ...names, logo: svg() })
    expect((await get(etag)).headers.get('content-type')).toBe('image/svg+xml')
    await saveLook(acting, tenant, { ...names, logo: null })
    expect(await get(etag)).toBeNull()
    expect(await lookSettings(platform, tenant)).toEqual(names)
  })
})
