import { execFile } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { promisify } from 'node:util'
import { generatePackages } from './generate-packages.js'
import { digest, generatedDir, projectDir, readIfThere, replaceFile } from './project.js'

const require = createRequire(import.meta.url)
const PROVIDERS = { sqlite: 'sqlite', postgres: 'postgresql' }

/**
 * A schema's models, which are written once for both engines.
 * @param {'catalog' | 'tenant'} schema
 */
export function readModels(schema) {
  const folder = join(projectDir, 'prisma', schema, 'models')
  const files = readdirSync(folder).filter((name) => name.endsWith('.prisma'))
  return files
    .sort()
    .map((name) => readFileSync(join(folder, name), 'utf8').replaceAll('\r\n', '\n'))
    .join('\n')
}

/** @param {'sqlite' | 'postgres'} engine */
export function datasource(engine) {
  return `datasource db {\n  provider = "${PROVIDERS[engine]}"\n}\n`
}

/**
 * @param {'catalog' | 'tenant'} schema
 * @param {'sqlite' | 'postgres'} engine
 */
async function generateClient(schema, engine) {
  const name = `${schema}-${engine}`
  const generator = `generator client {\n  provider = "prisma-client"\n  output = "./${name}"\n  moduleFormat = "esm"\n  importFileExtension = ""\n}\n`
  const text = [generator, datasource(engine), readModels(schema)].join('\n')
  const manifest = require.resolve('prisma/package.json')
  const stamp = digest(text + readFileSync(manifest, 'utf8'))
  const stampFile = join(generatedDir, `${name}.stamp`)
  if (readIfThere(stampFile) === stamp) return

  console.error(`Generating the ${name} client…`)
  const schemaFile = join(generatedDir, `${name}.prisma`)
  replaceFile(schemaFile, text)
  await promisify(execFile)(
    process.execPath,
    [join(dirname(manifest), 'build/index.js'), 'generate', '--schema', schemaFile],
    {
      cwd: generatedDir,
      // Generating never runs the schema engine, but Prisma downloads it unless told of one.
      env: { PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: '1', ...process.env },
    },
  )
  replaceFile(stampFile, stamp)
}

export async function generate() {
  generatePackages()
  for (const schema of /** @type {const} */ (['catalog', 'tenant'])) {
    await Promise.all([generateClient(schema, 'sqlite'), generateClient(schema, 'postgres')])
  }
}
