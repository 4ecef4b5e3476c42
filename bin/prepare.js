import { bundle } from './bundle.js'
import { generate } from './generate.js'
import { install } from './install.js'

/**
 * Installs, generates and compiles, skipping what is done. Returns the path of the compiled entry point.
 * @param {string} entry
 * @param {{ developmentTools?: boolean }} [options]
 */
export async function prepare(entry, { developmentTools = false } = {}) {
  install(developmentTools)
  await generate()
  await bundle('platform/database/sqlite/worker.ts', 'sqlite-worker')
  await bundle('platform/copy/worker.ts', 'copy-worker')
  return bundle(entry, entry.replace(/\.ts$/, '').replaceAll('/', '-'))
}
