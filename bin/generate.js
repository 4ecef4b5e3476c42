import { readdirSync, readFileSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { generatePackages } from './generate-packages.js'
import { unlessDone } from './lock.js'
import { digest, generatedDir, projectDir, readIfThere, replaceFile } from './project.js'
import { quietly } from './quietly.js'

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
function prismaClient(schema, engine) {
  const name = `${schema}-${engine}`
  const generator = `generator client {\n  provider = "prisma-client"\n  output = "./${name}"\n  moduleFormat = "esm"\n  importFileExtension = ""\n}\n`
  const text = [generator, datasource(engine), readModels(schema)].join('\n')
  const manifest = require.resolve('prisma/package.json')
  const stamp = digest(text + readFileSync(manifest, 'utf8'))
  const stampFile = join(generatedDir, `${name}.stamp`)
  return {
    isStale: () => readIfThere(stampFile) !== stamp,
    async generate() {
      const schemaFile = join(generatedDir, `${name}.prisma`)
      rmSync(stampFile, { force: true })
      replaceFile(schemaFile, text)
      await quietly(
        [process.execPath, join(dirname(manifest), 'build/index.js'), 'generate', '--schema', schemaFile],
        {
          cwd: generatedDir,
          // Generating never runs the schema engine, but Prisma downloads it unless told of one.
          env: { PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: '1' },
          failure: `Prisma could not generate a client from prisma/${schema}/models; its output above says why.`,
        },
      )
      replaceFile(stampFile, stamp)
    },
  }
}

export async function generate() {
  generatePackages()
  for (const schema of /** @type {const} */ (['catalog', 'tenant'])) {
    const clients = [prismaClient(schema, 'sqlite'), prismaClient(schema, 'postgres')]
    const stale = () => clients.filter((client) => client.isStale())
    await unlessDone(
      join(generatedDir, 'generate.lock'),
      () => stale().length === 0,
      async () => {
        console.error(`Generating the ${schema} clients…`)
        // Both must have ended before the lock is given up.
        const results = await Promise.allSettled(stale().map((client) => client.generate()))
        for (const result of results) if (result.status === 'rejected') throw result.reason
      },
    )
  }
}
