import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { unlessDone } from './lock.js'
import { generatedDir, installDir, readManifest } from './project.js'
import { quietly } from './quietly.js'

const require = createRequire(import.meta.url)
const DRIVER = 'better-sqlite3'

function loads() {
  try {
    new (require(DRIVER))(':memory:').close()
    return true
  } catch {
    return false
  }
}

/** Builds the driver if npm did not run its install script, or ran it for another version of Node. */
export async function ensureSqliteDriver() {
  await unlessDone(join(generatedDir, 'sqlite-driver.lock'), loads, async () => {
    const folder = dirname(require.resolve(`${DRIVER}/package.json`))
    const forbidden =
      process.env.npm_config_ignore_scripts === 'true' ||
      readManifest(installDir)?.allowScripts?.[DRIVER] === false
    if (forbidden) {
      throw new Error(
        `${DRIVER} is not built, and your npm settings forbid its install script. To build it, run "npm run install" in ${folder}.`,
      )
    }
    console.error(`Building ${DRIVER}, which takes minutes if no binary can be downloaded…`)
    await quietly(['npm', 'run', 'install'], {
      cwd: folder,
      env: { JOBS: process.env.JOBS ?? 'max' },
      failure: `${DRIVER} could not be downloaded or compiled. Install Python, make and a C++ compiler, then try again.`,
    })
  })
}
