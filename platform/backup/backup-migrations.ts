import { checkKnown } from '@/platform/database/migration-runner'
import type { Migration } from '@/platform/database/migrations'
import type { Engine } from '@/platform/database/sql-session'
import { Problem } from '@/platform/errors/problem'
import type { Header } from './format/lines'

/** The migrations that give a database on `engine` the schema that a backup was taken with. */
export function migrationsOf(
  header: Header,
  known: (engine: Engine) => readonly Migration[],
  engine: Engine,
): Migration[] {
  return header.migrations.map((applied) => {
    checkKnown(applied, known(header.engine))
    const migration = known(engine).find(({ name }) => name === applied.name)
    if (!migration) throw new Problem('conflict', `Migration ${applied.name} has no file for ${engine}.`)
    return migration
  })
}
