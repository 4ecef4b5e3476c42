import { existsSync, readFileSync } from 'node:fs'
import { relative, resolve } from 'node:path'
import { Linter } from 'eslint'
import ts from 'typescript'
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

test('no file imports itself, however indirectly, even for a type', () => {
  const { options, fileNames } = ts.getParsedCommandLineOfConfigFile('tsconfig.json', {}, ts.sys)
  const cache = ts.createModuleResolutionCache(process.cwd(), (name) => name, options)
  const importsOf = (file) =>
    ts
      .preProcessFile(readFileSync(file, 'utf8'))
      .importedFiles.filter(({ fileName }) => /^(@\/|\.)/.test(fileName))
      .flatMap(
        ({ fileName }) =>
          ts.resolveModuleName(fileName, resolve(file), options, ts.sys, cache).resolvedModule ?? [],
      )
      .map(({ resolvedFileName }) => relative('.', resolvedFileName))
  const cleared = new Set()
  function visit(file, trail) {
    // Prisma's generated clients import each other.
    if (cleared.has(file) || /^(generated\/(catalog|tenant)-|\.next)/.test(file)) return
    expect(trail, `${[...trail, file].join(' > ')} is a cycle`).not.toContain(file)
    for (const imported of importsOf(file)) visit(imported, [...trail, file])
    cleared.add(file)
  }
  for (const file of fileNames) visit(relative('.', file), [])
  expect(importsOf('platform/platform.ts')).toContain('platform/extension/application.ts')
  expect(cleared).toContain('platform/guard/admit.ts')
})
