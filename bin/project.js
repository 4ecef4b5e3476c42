// The files in this folder are JavaScript because they run before anything is installed or compiled.
import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const projectDir = join(dirname(fileURLToPath(import.meta.url)), '..')
export const generatedDir = join(projectDir, 'generated')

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
