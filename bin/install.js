import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { unlessDone } from './lock.js'
import { generatedDir, isStaged, projectDir, readIfThere, readManifest } from './project.js'
import { quietly } from './quietly.js'

const lockFile = join(projectDir, 'package-lock.json')

/** @param {boolean} developmentTools */
function installed(developmentTools) {
  /** @type {Record<string, import('./project.js').Manifest> | undefined} */
  const locked = JSON.parse(readIfThere(lockFile) ?? '{}').packages
  const root = readManifest(projectDir)
  const names = Object.keys({ ...root?.dependencies, ...(developmentTools ? root?.devDependencies : {}) })
  const current = (/** @type {string} */ name) => {
    const version = readManifest(join(projectDir, 'node_modules', name))?.version
    return version !== undefined && (!locked || version === locked[`node_modules/${name}`]?.version)
  }
  // npm writes its own record last, so an interrupted install lacks it.
  return existsSync(join(projectDir, 'node_modules/.package-lock.json')) && names.every(current)
}

/**
 * Runs npm if a dependency is missing or not at its locked version.
 * @param {boolean} developmentTools
 */
export async function install(developmentTools) {
  if (isStaged) return
  await unlessDone(
    join(generatedDir, 'install.lock'),
    () => installed(developmentTools),
    async () => {
      console.error('Installing dependencies…')
      const command = existsSync(lockFile) ? 'ci' : 'install'
      await quietly(
        ['npm', command, '--no-audit', '--no-fund', ...(developmentTools ? ['--include=dev'] : [])],
        {
          cwd: projectDir,
          env: { JOBS: process.env.JOBS ?? 'max' },
          failure: `npm ${command} failed; its output above says why.`,
        },
      )
    },
  )
}
