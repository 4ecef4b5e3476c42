import { createRequire } from 'node:module'
import { Linter } from 'eslint'
import { expect, test } from 'vitest'
import { PACKAGE_RULES } from './package-rules.js'

const loader = createRequire(import.meta.url)('../bin/package-loader.cjs')
const load = (source) => loader.call({ resourcePath: '/project/tenants/one/chart.tsx' }, source)
const lint = (source) =>
  new Linter().verify(source, { rules: { 'no-restricted-syntax': ['error', ...PACKAGE_RULES] } })

test.each([
  ["import './chart.css'", /every tenant/],
  ["import('./chart.module.css')", /every tenant/],
  ["'use server'", /guarded/],
  ["async function save() { 'use server' }", /guarded/],
  ["async function sum() { 'use cache' }", /shared by all tenants/],
])('a package may not say %s', (source, message) => {
  expect(lint(source).map((fault) => fault.message)).toEqual([expect.stringMatching(message)])
})

test("the loader leaves nothing of a client file but its components' names", () => {
  const output = load(`// A comment first.
    "use client"
    export interface Props { n: number }
    export const Chart = ({ n }: Props) => <b>private {n}</b>
    export default function Table() { return 'private' }`)
  expect(output).toMatch(/export const Chart = .*import\("\.\/chart\.tsx\?own"\)/)
  expect(output).toMatch(/export default .*file\.default/)
  expect(output).not.toMatch(/private|Props/)
})

test('the loader leaves a file alone that only mentions the directive', () => {
  const source = "export const note = 'use client'"
  expect(load(source)).toBe(source)
})

test.each(['export function useChart() {}', 'export const ChartContext = 1', "export * from './more'"])(
  'the loader refuses a client file that says %s',
  (line) => expect(() => load(`'use client'\n${line}`)).toThrow(/chart\.tsx exports .* only components/),
)
