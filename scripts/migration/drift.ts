import { join } from 'node:path'
import { readIfThere } from '@/bin/project.js'
import { migrationsFolder, readMigrations, type SchemaName } from '@/platform/database/migrations'
import type { Engine, SqlSession } from '@/platform/database/sql-session'
import { diffModels } from './schema-diff'

const SQLITE_TABLES = `(SELECT name FROM sqlite_schema WHERE type = 'table' AND name NOT GLOB 'sqlite_*') t`

/** One line for each column, index, foreign key and enum. The order of columns is left out, since adding one changes it. */
const STRUCTURE: Record<Engine, string> = {
  sqlite: `
    SELECT printf('column %s.%s %s required=%d key=%d default=%s', t.name, c.name, c.type, c."notnull", c.pk, c.dflt_value) AS line
      FROM ${SQLITE_TABLES}, pragma_table_info(t.name) c
    UNION ALL SELECT printf('index %s on %s (%s) unique=%d', i.name, t.name, (SELECT group_concat(name) FROM pragma_index_info(i.name)), i."unique")
      FROM ${SQLITE_TABLES}, pragma_index_list(t.name) i WHERE i.origin = 'c'
    UNION ALL SELECT printf('reference %s.%s to %s.%s delete=%s update=%s', t.name, f."from", f."table", f."to", f.on_delete, f.on_update)
      FROM ${SQLITE_TABLES}, pragma_foreign_key_list(t.name) f`,
  postgres: `
    SELECT format('column %s.%s %s nullable=%s default=%s', table_name, column_name, udt_name, is_nullable, column_default) AS line
      FROM information_schema.columns WHERE table_schema = current_schema()
    UNION ALL SELECT indexdef FROM pg_indexes WHERE schemaname = current_schema()
    UNION ALL SELECT format('reference %s %s', conrelid::regclass, pg_get_constraintdef(oid)) FROM pg_constraint WHERE contype = 'f'
    UNION ALL SELECT format('enum %s %s', enumtypid::regtype, enumlabel) FROM pg_enum`,
}

async function structureAfter(session: SqlSession, scripts: string[]): Promise<string[]> {
  await session.script('BEGIN')
  try {
    for (const sql of scripts) await session.script(sql)
    return (await session.query<{ line: string }>(STRUCTURE[session.engine])).map(({ line }) => line)
  } finally {
    await session.script('ROLLBACK')
  }
}

/**
 * How a schema's migrations and its models disagree, found by running both in an empty database. An index that only
 * the migrations make is allowed, since Prisma cannot declare every kind.
 */
export async function findDrift(
  empty: SqlSession,
  projectDir: string,
  schema: SchemaName,
  models: string,
): Promise<string[]> {
  const { engine } = empty
  const read = (of: Engine): ReturnType<typeof readMigrations> =>
    readMigrations(migrationsFolder(projectDir, schema, of))
  const migrated = await structureAfter(
    empty,
    read(engine).map(({ sql }) => sql),
  )
  const modelled = await structureAfter(empty, [await diffModels(engine, '', models)])
  const snapshot = readIfThere(join(projectDir, 'prisma', schema, 'migrations', 'models.snapshot')) ?? ''
  const unpaired = read(engine === 'sqlite' ? 'postgres' : 'sqlite').filter(
    ({ name }) => !read(engine).some((own) => own.name === name),
  )
  return [
    ...modelled.filter((line) => !migrated.includes(line)).map((line) => `Only the models have ${line}`),
    ...migrated
      .filter((line) => !modelled.includes(line) && !/^(index|CREATE INDEX) (?!.*unique=1)/.test(line))
      .map((line) => `Only the migrations have ${line}`),
    ...unpaired.map(({ name }) => `Migration ${name} has no file for ${engine}`),
    ...((await diffModels(engine, snapshot, models)) === ''
      ? []
      : ['The models have changed since the last migration was written']),
  ]
}
