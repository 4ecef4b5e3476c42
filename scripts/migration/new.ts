// npm run migration -- NAME: turns the changes to the models into a migration for each engine.
import { join, relative } from 'node:path'
import { datasource, readModels } from '@/bin/generate.js'
import { projectDir, readIfThere, replaceFile } from '@/bin/project.js'
import { migrationsFolder, readMigrations, type SchemaName } from '@/platform/database/migrations'
import { diffModels } from './schema-diff'

const ENGINES = ['sqlite', 'postgres'] as const

async function writeMigration(schema: SchemaName, name: string): Promise<string[]> {
  const snapshot = join(projectDir, 'prisma', schema, 'migrations', 'models.snapshot')
  const models = readModels(schema)
  const scripts: string[] = []
  for (const engine of ENGINES) scripts.push(await diffModels(engine, readIfThere(snapshot) ?? '', models))
  if (scripts.every((sql) => sql === '')) return []

  const last = readMigrations(migrationsFolder(projectDir, schema, 'sqlite')).at(-1)?.name ?? '0'
  const folderName = `${String(Number.parseInt(last) + 1).padStart(4, '0')}_${name}`
  const files = ENGINES.map((engine, index) => {
    const folder = migrationsFolder(projectDir, schema, engine)
    const file = join(folder, folderName, 'migration.sql')
    replaceFile(file, scripts[index] || '-- This engine needs no change.\n')
    replaceFile(join(folder, 'migration_lock.toml'), `${/provider = .*/.exec(datasource(engine))?.[0]}\n`)
    return relative(projectDir, file)
  })
  replaceFile(snapshot, models)
  return files
}

const name = process.argv[2] ?? ''
if (!/^[a-z][a-z0-9_]*$/.test(name)) {
  console.error('Name the migration in lower case with underscores: npm run migration -- add_invoices')
  process.exit(1)
}
const written = [...(await writeMigration('catalog', name)), ...(await writeMigration('tenant', name))]
console.log(
  written.length > 0
    ? `Wrote these; read them before you commit:\n${written.join('\n')}`
    : 'The models have not changed.',
)
