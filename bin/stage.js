// Next.js and Tailwind take whatever lies under node_modules for a finished library. So an installed Freehold runs
// from a copy beside that folder, which links to the dependencies that were installed with it.
import {
  existsSync,
  mkdirSync,
  readdirSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  symlinkSync,
} from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join, relative, sep } from 'node:path'
import { unlessDone } from './lock.js'
import { copyPackage, packageFiles } from './package-files.js'
import { digest, digestFiles, projectDir, readManifest, replaceFile, WORK_FOLDER } from './project.js'

const require = createRequire(import.meta.url)

/** @param {string} name */
function locateDependency(name) {
  const folder = require.resolve
    .paths(name)
    ?.map((modules) => join(modules, name))
    .find((path) => existsSync(join(path, 'package.json')))
  if (!folder) throw new Error(`The dependency ${name} is missing. Install Freehold again.`)
  return realpathSync(folder)
}

/**
 * Spares the newest, since a server started before the upgrade may still be running from it.
 * @param {string} workDir
 */
function removeOldCopies(workDir) {
  const copies = readdirSync(workDir)
    .filter((name) => /^[0-9a-f]+$/.test(name))
    .map((name) => join(workDir, name))
    .sort((a, b) => statSync(b).mtimeMs - statSync(a).mtimeMs)
  for (const copy of copies.slice(1)) rmSync(copy, { recursive: true, force: true })
}

/** The folder to run from, if this one is under node_modules. It is named for all that it is made of. */
export async function stage() {
  const end = projectDir.indexOf(`${sep}node_modules${sep}`)
  if (end === -1) return undefined
  const workDir = join(projectDir.slice(0, end + 1), WORK_FOLDER)
  const dependencies = Object.keys(readManifest(projectDir)?.dependencies ?? {}).map((name) => ({
    name,
    folder: locateDependency(name),
  }))
  const versions = dependencies.map(({ folder }) => [
    relative(workDir, folder),
    readManifest(folder)?.version,
  ])
  const copy = join(workDir, digest(digestFiles(packageFiles()) + versions.join()).slice(0, 12))

  await unlessDone(
    join(workDir, 'stage.lock'),
    () => existsSync(copy),
    async () => {
      replaceFile(join(workDir, '.gitignore'), '*\n')
      removeOldCopies(workDir)
      const partial = join(workDir, 'partial')
      rmSync(partial, { recursive: true, force: true })
      copyPackage(partial)
      for (const { name, folder } of dependencies) {
        const link = join(partial, 'node_modules', name)
        mkdirSync(dirname(link), { recursive: true })
        symlinkSync(relative(dirname(link), folder), link, 'junction')
      }
      renameSync(partial, copy)
    },
  )
  return copy
}
