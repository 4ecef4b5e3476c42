import { expect, test } from 'vitest'
import { findPage } from './pages'

const pages = Object.fromEntries(
  ['reports', 'reports/:year', 'reports/new'].map((title) => [title, { title }]),
)

test.each([
  ['reports', 'reports', {}],
  ['reports/new', 'reports/new', {}],
  ['reports/a%20%2541', 'reports/:year', { year: 'a %41' }],
])('%s is the page %s', (path, title, params) => {
  expect(findPage(pages, path.split('/'))).toEqual({ page: { title }, params })
})

test.each(['', 'constructor', 'reports/', 'reports/%', 'reports/1/2', 'reports%2Fnew'])(
  '"%s" is no page',
  (path) => {
    expect(findPage(pages, path.split('/'))).toBeUndefined()
  },
)
