import { bundle } from './bundle.js'
import { generate } from './generate.js'
import { install } from './install.js'
import { ensureSqliteDriver } from './sqlite-driver.js'

/**
 * Installs, generates and compiles, skipping what is done. Returns the path of the compiled entry point.
 * @param {string} entry
 * @param {{ developmentTools?: boolean, databases?: boolean }} [options]
 */
export async function prepare(entry, { developmentTools = false, databases = true } = {}) {
  await install(developmentTools)
  if (databases) await ensureSqliteDriver()
  await generate()
  await bundle('platform/database/sqlite/worker.ts', 'sqlite-worker')
  await bundle('platform/copy/worker.ts', 'copy-worker')
  return bundle(entry, entry.replace(/\.ts$/, '').replaceAll('/', '-'))
}
