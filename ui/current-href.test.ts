import { expect, test } from 'vitest'
import { currentHref } from './current-href'

test.each([
  ['/', '/'],
  ['/jobs/q/page-2', '/jobs'],
  ['/admin/users/7', '/admin/users'],
  ['/jobsite', undefined],
])('on %s the current link is %s', (path, expected) => {
  expect(currentHref(path, ['/', '/jobs', '/admin', '/admin/users'])).toBe(expected)
})
