// The files in this folder are JavaScript because they run before anything is installed or compiled.
import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const projectDir = join(dirname(fileURLToPath(import.meta.url)), '..')
export const generatedDir = join(projectDir, 'generated')

/** Holds the copies from which an installed package runs. */
export const WORK_FOLDER = '.freehold'
export const isStaged = basename(dirname(projectDir)) === WORK_FOLDER
/** The folder that holds both the project and its dependencies. */
export const installDir = isStaged ? dirname(dirname(projectDir)) : projectDir

/**
 * @typedef {object} Manifest
 * @property {string} [version]
 * @property {string[]} [files]
 * @property {Record<string, string>} [dependencies]
 * @property {Record<string, string>} [devDependencies]
 * @property {Record<string, boolean>} [allowScripts]
 */

/**
 * @param {string} folder
 * @returns {Manifest | undefined}
 */
export function readManifest(folder) {
  return JSON.parse(readIfThere(join(folder, 'package.json'))?.trim() ?? 'null') ?? undefined
}

/** @param {unknown} error */
export function errorCode(error) {
  return /** @type {NodeJS.ErrnoException | undefined} */ (error)?.code
}

/**
 * By content, since copying a project or making an image of it changes its dates.
 * @param {string[]} files Paths from the project's root, which need not exist.
 */
export function digestFiles(files) {
  const hash = createHash('sha256')
  for (const file of files) {
    const path = join(projectDir, file)
    if (existsSync(path)) hash.update(`\0${file}\0`).update(readFileSync(path))
  }
  return hash.digest('hex')
}

/** @param {string} text */
export function digest(text) {
  return createHash('sha256').update(text).digest('hex')
}

/** @param {string} path */
export function readIfThere(path) {
  return existsSync(path) ? readFileSync(path, 'utf8') : undefined
}

/**
 * Writes only what differs, and all at once, since another process may be reading the file.
 * @param {string} path
 * @param {string} text
 */
export function replaceFile(path, text) {
  if (readIfThere(path) === text) return
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(`${path}.${process.pid}`, text)
  renameSync(`${path}.${process.pid}`, path)
}
