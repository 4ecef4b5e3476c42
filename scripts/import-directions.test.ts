import { existsSync, readFileSync } from 'node:fs'
import { build } from 'esbuild'
import { Linter } from 'eslint'
import { expect, test } from 'vitest'
import { FOR_PACKAGES, importDirections, importFault } from './import-directions.js'

test.each([
  ['app/page.tsx', 'tenants/one/index', true],
  ['tenants/one/index.ts', 'modules/jobs', true],
  ['tenants/one/index.ts', 'platform/errors/problem', true],
  ['tenants/one/index.ts', 'platform/platform', false],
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

test('what packages may import exists, and is in their manual', () => {
  const manual = readFileSync('docs/packages.md', 'utf8')
  const lacking = (path) =>
    !existsSync(`${path}.ts`) || !manual.includes(`\`${path.replace('platform/', '')}\``)
  expect(FOR_PACKAGES.filter(lacking)).toEqual([])
})

test('no file imports itself at run time, however indirectly', async () => {
  const { metafile } = await build({
    entryPoints: ['cli/main.ts', 'middleware.ts', 'app/**/*.ts', 'app/**/*.tsx'],
    alias: { '@': '.' },
    external: ['*.css'],
    packages: 'external',
    platform: 'node',
    format: 'esm',
    bundle: true,
    splitting: true,
    metafile: true,
    write: false,
    outdir: 'unwritten',
  })
  const cleared = new Set()
  function visit(file, trail) {
    if (cleared.has(file)) return
    expect(trail, `${file} is in a cycle`).not.toContain(file)
    for (const { path, kind } of metafile.inputs[file]?.imports ?? [])
      if (kind === 'import-statement') visit(path, [...trail, file])
    cleared.add(file)
  }
  for (const file of Object.keys(metafile.inputs)) visit(file, [])
  expect(cleared).toContain('platform/guard/admit.ts')
})
