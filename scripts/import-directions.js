import { dirname, join, relative, sep } from 'node:path'

const ROOT = join(import.meta.dirname, '..')

/** A folder may import those on later rows, and none on its own row or above. Unlisted folders count as the first. */
const LAYERS = [
  ['testing'],
  ['app', 'cli'],
  ['server', 'demo'],
  ['application'],
  ['tenants'],
  ['modules', 'consoles'],
  ['resources'],
  ['platform', 'ui'],
  ['routes', 'generated', 'bin'],
]

/** All that a tenant package may import of the platform. docs/packages.md lists the same, and later releases keep it. */
export const FOR_PACKAGES = [
  'api/client',
  'api/operation',
  'config/config-value',
  'errors/parse-input',
  'errors/problem',
  'extension/definitions',
  'extension/pages',
  'extension/registry',
  'guard/tenant-context',
  'query/query',
  'query/query-builder',
  'resource/money',
  'resource/repository',
  'resource/resource',
  'resource/schemas',
  'transfer/options',
  'users/roles',
].map((path) => `platform/${path}`)

/**
 * Why one file may not import another, if it may not. Paths are from the project's root.
 * @param {string} from
 * @param {string} to
 */
export function importFault(from, to) {
  const [layer = '', part] = from.split('/')
  const [target = '', targetPart, ...inside] = to.split('/')
  const rank = (/** @type {string} */ name) => LAYERS.findIndex((row) => row.includes(name))
  if (layer === 'tenants' && target === 'platform' && !FOR_PACKAGES.includes(to))
    return `${to} is the platform's inside. docs/packages.md lists what a package may import.`
  if (layer !== target) {
    return rank(layer) === -1 || rank(layer) < rank(target)
      ? undefined
      : `${layer}/ may not import ${target}/.`
  }
  if (part === targetPart) return undefined
  if (layer === 'tenants') return 'A tenant package may not import another.'
  const byIndex = inside.length === 0 || inside.join('/') === 'index'
  return layer === 'modules' && !byIndex
    ? `Import the module as @/modules/${targetPart}, not its inside.`
    : undefined
}

/** @type {import('eslint').Rule.RuleModule} */
export const importDirections = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const fromRoot = (/** @type {string} */ path) => relative(ROOT, path).split(sep).join('/')
    /** @param {import('eslint').Rule.Node & { source?: object | null }} node */
    function check(node) {
      const path = node.source && 'value' in node.source ? String(node.source.value) : ''
      if (!/^(@\/|\.)/.test(path)) return
      const to = path.startsWith('@/') ? path.slice(2) : fromRoot(join(dirname(context.filename), path))
      const message = importFault(fromRoot(context.filename), to)
      if (message) context.report({ node, message })
    }
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportNamedDeclaration: check,
      ExportAllDeclaration: check,
    }
  },
}
