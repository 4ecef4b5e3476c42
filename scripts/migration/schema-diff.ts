import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { bindMigrationAwareSqlAdapterFactory, type SqlDriverAdapter } from '@prisma/driver-adapter-utils'
import type { DiffTarget, SchemaEngine } from '@prisma/schema-engine-wasm'
import { datasource } from '@/bin/generate.js'
import type { Engine } from '@/platform/database/sql-session'

const PACKAGE = '@prisma/schema-engine-wasm'

interface Bindings {
  SchemaEngine: typeof SchemaEngine
  __wbg_set_wasm(exports: WebAssembly.Exports): void
}

let loading: Promise<Bindings> | undefined

/** Prisma's schema engine as WebAssembly. Unlike the native one it comes from npm, so it is never missing. */
async function loadEngine(): Promise<Bindings> {
  const bindings = (await import(`${PACKAGE}/schema_engine_bg`)) as Bindings
  const file = join(dirname(createRequire(import.meta.url).resolve(PACKAGE)), 'schema_engine_bg.wasm')
  const imports = { './schema_engine_bg.js': bindings } as unknown as WebAssembly.Imports
  const { instance } = await WebAssembly.instantiate(readFileSync(file), imports)
  bindings.__wbg_set_wasm(instance.exports)
  ;(instance.exports.__wbindgen_start as () => void)()
  return bindings
}

/** The engine insists on a connection, though comparing two sets of models reads no database. */
function noDatabase(engine: Engine): object {
  const info = { provider: engine, adapterName: 'none' }
  const adapter: SqlDriverAdapter = {
    ...info,
    queryRaw: () => Promise.resolve({ columnNames: [], columnTypes: [], rows: [] }),
    executeRaw: () => Promise.resolve(0),
    executeScript: () => Promise.resolve(),
    startTransaction: () => Promise.reject(new Error('Comparing models needs no transaction.')),
    getConnectionInfo: () => ({ supportsRelationJoins: false }),
    dispose: () => Promise.resolve(),
  }
  const connect = (): Promise<SqlDriverAdapter> => Promise.resolve(adapter)
  return bindMigrationAwareSqlAdapterFactory({ ...info, connect, connectToShadowDb: connect })
}

/** The SQL that Prisma would write to get from one set of models to another; empty if they need none. */
export async function diffModels(engine: Engine, from: string, to: string): Promise<string> {
  const { SchemaEngine } = await (loading ??= loadEngine())
  const target = (models: string): DiffTarget => ({
    tag: 'schemaDatamodel',
    files: [{ path: 'schema.prisma', content: datasource(engine) + models }],
  })
  const datamodels: [string, string][] = [['schema.prisma', datasource(engine) + to]]
  const schemaEngine = await SchemaEngine.new({ datamodels }, () => undefined, noDatabase(engine))
  const { exitCode, stdout } = await schemaEngine.diff({
    from: target(from),
    to: target(to),
    script: true,
    exitCode: true,
    filters: { externalTables: [], externalEnums: [] },
  })
  return exitCode === 0 ? '' : (stdout ?? '')
}
