import type { Derived } from '@/platform/database/derived'
import { quoteName, type Engine } from '@/platform/database/sql-session'
import type { Listable } from './resource'
import { comparedColumn } from './storage'

export function searchIndexName(listable: Listable): string {
  return `_freehold_${listable.model}_search`
}

/** The quoted folded columns that a search looks in. */
export function searchedColumns(listable: Listable): string[] {
  return Object.entries(listable.fields)
    .filter(([, field]) => field.kind === 'text' && field.search && field.query !== false)
    .map(([name]) => quoteName(comparedColumn(listable, name)))
}

/** The expression that PostgreSQL indexes. A word holds no space, so it cannot match across two columns. */
export function searchedText(listable: Listable): string {
  const columns = searchedColumns(listable).map((column) => `coalesce(${column}, '')`)
  return `(${columns.join(` || ' ' || `)})`
}

/** A trigram index. It only narrows the rows to look at: each is still compared with the words themselves. */
export function searchIndex(listable: Listable, engine: Engine): Derived[] {
  if (searchedColumns(listable).length === 0) return []
  const statements = engine === 'sqlite' ? fullTextTable(listable) : trigramIndex(listable)
  return [{ name: searchIndexName(listable), table: listable.model, ...statements }]
}

function fullTextTable(listable: Listable): Pick<Derived, 'create' | 'drop'> {
  const table = quoteName(listable.model)
  const index = quoteName(searchIndexName(listable))
  const trigger = (event: string): string => quoteName(`${searchIndexName(listable)}_${event}`)
  const columns = searchedColumns(listable)
  const list = columns.join(', ')
  const valuesOf = (row: string): string =>
    ['"id"', ...columns].map((column) => `${row}.${column}`).join(', ')
  const add = `INSERT INTO ${index} (rowid, ${list}) VALUES (${valuesOf('new')});`
  const remove = `INSERT INTO ${index} (${index}, rowid, ${list}) VALUES ('delete', ${valuesOf('old')});`
  const changed = ['"id"', ...columns].map((column) => `old.${column} IS NOT new.${column}`).join(' OR ')
  return {
    create: `
      CREATE VIRTUAL TABLE ${index} USING fts5(${list}, content=${table}, content_rowid='id',
        tokenize='trigram case_sensitive 1', detail=none, columnsize=0);
      INSERT INTO ${index} (${index}) VALUES ('rebuild');
      CREATE TRIGGER ${trigger('insert')} AFTER INSERT ON ${table} BEGIN ${add} END;
      CREATE TRIGGER ${trigger('delete')} AFTER DELETE ON ${table} BEGIN ${remove} END;
      CREATE TRIGGER ${trigger('update')} AFTER UPDATE ON ${table} WHEN ${changed} BEGIN ${remove} ${add} END;`,
    drop: `
      DROP TRIGGER IF EXISTS ${trigger('insert')};
      DROP TRIGGER IF EXISTS ${trigger('delete')};
      DROP TRIGGER IF EXISTS ${trigger('update')};
      DROP TABLE IF EXISTS ${index};`,
  }
}

function trigramIndex(listable: Listable): Pick<Derived, 'create' | 'drop'> {
  const index = quoteName(searchIndexName(listable))
  return {
    // Every search reads the whole pending list, so it is kept to an eighth of the usual size.
    create: `
      DO $freehold$ BEGIN
        CREATE EXTENSION IF NOT EXISTS pg_trgm;
        CREATE INDEX ${index} ON ${quoteName(listable.model)}
          USING gin (${searchedText(listable)} gin_trgm_ops) WITH (gin_pending_list_limit = 512);
      EXCEPTION WHEN feature_not_supported OR undefined_file OR insufficient_privilege OR undefined_object THEN
        RAISE NOTICE 'pg_trgm is not available, so searches will scan the table.';
      END $freehold$;`,
    drop: `DROP INDEX IF EXISTS ${index};`,
  }
}
