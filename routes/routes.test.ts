import { readdirSync } from 'node:fs'
import { join, sep } from 'node:path'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { routes } from '.'
import { encodedPath, integer, matching, nonEmpty, route } from './define-route'

const shapeOf = (path) => path.replace(/:\w+|\[[^/]+\]/g, '*')

/** The addresses that a folder under app/ answers. A parameter stands for a parameter only, never for a word. */
function servedBy(folder) {
  return readdirSync(join(import.meta.dirname, '../app', folder), { recursive: true, encoding: 'utf8' })
    .map((file) => file.split(sep))
    .filter((parts) => /^(page\.tsx|route\.ts)$/.test(parts.at(-1) ?? ''))
    .map((parts) => parts.slice(0, -1).filter((part) => !part.startsWith('(')))
    .flatMap((parts) => (parts.at(-1)?.startsWith('[[') ? [parts, parts.slice(0, -1)] : [parts]))
    .map((parts) => shapeOf(`/${parts.join('/')}`))
}

function patternsIn(table): string[] {
  return typeof table === 'function' ? [table.pattern] : Object.values(table).flatMap(patternsIn)
}

function withoutPage(table, folder) {
  const served = servedBy(folder)
  // These skip the host's rewrite, and a library's one handler takes all paths under its own.
  const handlers = servedBy('api').map((path) => new RegExp(`^/api${path.replaceAll('*', '.+')}$`))
  return patternsIn(table).filter(
    (pattern) => !served.includes(shapeOf(pattern)) && !handlers.some((handler) => handler.test(pattern)),
  )
}

describe('the route table', () => {
  const { site, ...tenant } = routes

  test("every route of a tenant's host has a page", () => {
    expect(withoutPage(tenant, '[tenant]')).toEqual([])
  })

  test('every route of the root host has a page', () => {
    expect(withoutPage(site, 'site')).toEqual([])
  })

  test('a declared route with no page is found out', () => {
    const table = { jobs: { ...routes.jobs, archive: route('/jobs/:id/archive', { id: integer }) } }
    expect(withoutPage(table, '[tenant]')).toEqual(['/jobs/:id/archive'])
  })
})

describe('a route', () => {
  const byName = route('/tags/:name', { name: nonEmpty })

  test('puts extra values in the query string, without the blank ones', () => {
    expect(routes.jobs.show({ id: 7 }, { tab: 'a&b', n: 0, none: null, empty: '' })).toBe(
      '/jobs/7?tab=a%26b&n=0',
    )
    expect(routes.jobs.list(new URLSearchParams('a=1&a=2&b='))).toBe('/jobs?a=1&a=2&b=')
  })

  test('refuses a parameter that breaks its constraint, naming it', () => {
    expect(() => routes.jobs.show({ id: 1.5 })).toThrow('/jobs/:id: id must be a whole number.')
    for (const name of ['', ' ', '..']) expect(() => byName({ name })).toThrow('name must be some text')
    const year = route('/years/:year', { year: matching('four digits', (text) => /^\d{4}$/.test(text)) })
    expect(year({ year: '2031' })).toBe('/years/2031')
    expect(() => year({ year: '31' })).toThrow('year must be four digits')
    for (const path of ['/x', 'a/../b', 'a?b']) expect(encodedPath.write(path)).toBeUndefined()
  })

  test('reads nothing from a parameter that breaks its constraint', () => {
    for (const id of ['', '07', '-1', '1e3', 'new', '9'.repeat(16)])
      expect(routes.jobs.show.read({ id })).toBeUndefined()
    expect(byName.read({ name: '%zz' })).toBeUndefined()
  })

  test('reads back any text that it wrote, once a browser has parsed the URL', () => {
    const text = fc.string({ unit: 'grapheme' }).filter((name) => nonEmpty.write(name) !== undefined)
    fc.assert(
      fc.property(text, (name) => {
        const [, , segment] = new URL(byName({ name }), 'http://here.invalid').pathname.split('/')
        expect(byName.read({ name: segment })).toEqual({ name })
      }),
      { seed: 1 },
    )
  })
})
