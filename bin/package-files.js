import { copyFileSync, existsSync, mkdirSync, readdirSync, statSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { projectDir, readManifest } from './project.js'

const ANYWHERE = '!**/'

/** The project's own files, as "files" in package.json lists them: plain paths, and names left out anywhere. */
export function packageFiles() {
  const { files = [] } = readManifest(projectDir) ?? {}
  const leftOut = files
    .filter((entry) => entry.startsWith(ANYWHERE))
    .map((entry) => entry.slice(ANYWHERE.length).replaceAll('.', '\\.').replaceAll('*', '.*'))
    .map((name) => new RegExp(`^${name}$`))
  /** @type {(path: string) => string[]} */
  const walk = (path) => {
    const stat = statSync(join(projectDir, path), { throwIfNoEntry: false })
    if (!stat?.isDirectory()) return stat ? [path] : []
    return readdirSync(join(projectDir, path))
      .filter((name) => !leftOut.some((pattern) => pattern.test(name)))
      .flatMap((name) => walk(`${path}/${name}`))
  }
  const listed = files.filter((entry) => !entry.startsWith('!')).map((entry) => entry.replace(/^\//, ''))
  return ['package.json', ...listed].flatMap(walk).sort()
}

/**
 * Copies the project without its data, settings, dependencies or build.
 * @param {string} target
 */
export function copyPackage(target) {
  for (const file of packageFiles()) {
    mkdirSync(dirname(join(target, file)), { recursive: true })
    copyFileSync(join(projectDir, file), join(target, file))
  }
  // npm gives .gitignore this name when it unpacks a package.
  const renamed = join(projectDir, '.npmignore')
  if (!existsSync(join(target, '.gitignore')) && existsSync(renamed))
    copyFileSync(renamed, join(target, '.gitignore'))
}
