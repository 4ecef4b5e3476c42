import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { projectDir, readIfThere } from './project.js'

/** @typedef {{ version?: string, dependencies?: object, devDependencies?: object }} Manifest */

/**
 * @template T
 * @param {string} path
 * @returns {T | undefined}
 */
function readJson(path) {
  return JSON.parse(readIfThere(join(projectDir, path)) ?? 'null') ?? undefined
}

/**
 * Runs `npm ci` if a dependency is missing or not at its locked version.
 * @param {boolean} developmentTools
 */
export function install(developmentTools) {
  /** @type {{ packages: Record<string, Manifest> } | undefined} */
  const lock = readJson('package-lock.json')
  // A published package has no lock file: npm installed its dependencies along with it.
  if (!lock) return
  const root = lock.packages['']
  const names = Object.keys({ ...root?.dependencies, ...(developmentTools ? root?.devDependencies : {}) })
  const current = (/** @type {string} */ name) =>
    /** @type {Manifest | undefined} */ (readJson(`node_modules/${name}/package.json`))?.version ===
    lock.packages[`node_modules/${name}`]?.version
  // npm writes its own record last, so an interrupted install lacks it.
  if (existsSync(join(projectDir, 'node_modules/.package-lock.json')) && names.every(current)) return

  console.error('Installing dependencies…')
  const { status } = spawnSync(
    'npm',
    ['ci', '--no-audit', '--no-fund', ...(developmentTools ? ['--include=dev'] : [])],
    {
      cwd: projectDir,
      stdio: ['ignore', 2, 2],
      shell: process.platform === 'win32',
      env: { JOBS: 'max', ...process.env },
    },
  )
  if (status !== 0) throw new Error('npm ci failed; its output above says why.')
}
