import { Linter } from 'eslint'
import { expect, test } from 'vitest'
import { importDirections, importFault } from './import-directions.js'

test.each([
  ['app/page.tsx', 'tenants/one/index', true],
  ['tenants/one/index.ts', 'modules/jobs', true],
  ['modules/orders/a.ts', 'modules/jobs', true],
  ['modules/orders/a.ts', 'modules/jobs/controller', false],
  ['tenants/one/index.ts', 'tenants/two/index', false],
  ['modules/jobs/a.ts', 'tenants/one/index', false],
  ['platform/a.ts', 'modules/jobs', false],
  ['ui/a.tsx', 'platform/platform', false],
])('%s importing %s is allowed: %s', (from, to, allowed) => {
  expect(importFault(from, to) === undefined).toBe(allowed)
})

test('the rule sees every way to import', () => {
  const code = `import '@/modules/jobs'; export * from '../modules/jobs'; import('@/app/guard'); import './own'`
  const config = {
    plugins: { own: { rules: { importDirections } } },
    rules: { 'own/importDirections': 'error' },
  }
  const messages = new Linter().verify(code, config, `${process.cwd()}/platform/a.js`)
  expect(messages.map(({ message }) => message)).toEqual([
    'platform/ may not import modules/.',
    'platform/ may not import modules/.',
    'platform/ may not import app/.',
  ])
})
