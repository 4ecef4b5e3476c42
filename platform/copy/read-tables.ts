import type { Engine, SqlSession } from '@/platform/database/sql-session'
import type { ColumnType, Table } from './table'

/** The platform's own tables are made anew in each database, never copied. */
const NOT_DATA = /^(_freehold_|_prisma_migrations$|sqlite_)/

const TYPES: [RegExp, ColumnType][] = [
  [/^bool/, 'boolean'],
  [/^(big|small|tiny)?int(eger|\d)?\b/, 'integer'],
  [/^(real|float|double)/, 'float'],
  [/^(decimal|numeric)/, 'decimal'],
  [/^(datetime|timestamp)/, 'instant'],
  [/^json/, 'json'],
  [/^(blob|bytea)/, 'bytes'],
]

const SQLITE_TABLES = `(SELECT s.name, s.sql FROM sqlite_schema s JOIN pragma_table_list l ON l.name = s.name
  WHERE l.schema = 'main' AND l.type = 'table') t`
const POSTGRES_TABLES = `(SELECT oid, relname AS name FROM pg_class
  WHERE relnamespace = current_schema()::regnamespace AND relkind = 'r') t`

const QUERIES: Record<Engine, Record<'columns' | 'keys' | 'references', string>> = {
  sqlite: {
    columns: `SELECT t.name AS "table", c.name, c.type, c."notnull" OR c.pk AS required,
        c.pk AND t.sql LIKE '%AUTOINCREMENT%' AS counts
      FROM ${SQLITE_TABLES}, pragma_table_info(t.name) c ORDER BY t.name, c.cid`,
    keys: `SELECT * FROM (
        SELECT t.name AS "table", '' AS key, c.name AS "column", c.pk AS position
          FROM ${SQLITE_TABLES}, pragma_table_info(t.name) c WHERE c.pk
        UNION ALL SELECT t.name, i.name, c.name, c.seqno
          FROM ${SQLITE_TABLES}, pragma_index_list(t.name) i, pragma_index_info(i.name) c
          WHERE i."unique" AND NOT i.partial AND i.origin <> 'pk') ORDER BY key, position`,
    references: `SELECT t.name AS "table", f."from" AS "column", f."table" AS parent, f."to"
      FROM ${SQLITE_TABLES}, pragma_foreign_key_list(t.name) f`,
  },
  postgres: {
    columns: `SELECT t.name AS "table", a.attname AS name, a.attnotnull AS required,
        CASE y.typtype WHEN 'e' THEN 'text' ELSE y.typname END AS type,
        pg_get_serial_sequence(quote_ident(t.name), a.attname) IS NOT NULL AS counts
      FROM ${POSTGRES_TABLES} JOIN pg_attribute a ON a.attrelid = t.oid JOIN pg_type y ON y.oid = a.atttypid
      WHERE a.attnum > 0 AND NOT a.attisdropped AND a.attgenerated = '' ORDER BY t.name, a.attnum`,
    keys: `SELECT t.name AS "table", i.indexrelid::text AS key, a.attname AS "column"
      FROM ${POSTGRES_TABLES} JOIN pg_index i ON i.indrelid = t.oid
        CROSS JOIN unnest(i.indkey) WITH ORDINALITY k (attnum, position)
        LEFT JOIN pg_attribute a ON a.attrelid = t.oid AND a.attnum = k.attnum
      WHERE i.indisunique AND i.indpred IS NULL ORDER BY NOT i.indisprimary, i.indexrelid, k.position`,
    references: `SELECT t.name AS "table", a.attname AS "column", p.relname AS parent, b.attname AS "to"
      FROM ${POSTGRES_TABLES} JOIN pg_constraint c ON c.conrelid = t.oid AND c.contype = 'f'
        JOIN pg_class p ON p.oid = c.confrelid CROSS JOIN unnest(c.conkey, c.confkey) k (own, other)
        JOIN pg_attribute a ON a.attrelid = t.oid AND a.attnum = k.own
        JOIN pg_attribute b ON b.attrelid = p.oid AND b.attnum = k.other`,
  },
}

type Described<Names extends string> = Record<'table' | Names, string>

function columnType(declared: string): ColumnType {
  return TYPES.find(([pattern]) => pattern.test(declared.toLowerCase()))?.[1] ?? 'text'
}

/** The tables that hold data, by name, as the database itself describes them. A new model needs no code here. */
export async function readTables(session: SqlSession): Promise<Table[]> {
  const queries = QUERIES[session.engine]
  const columns = await session.query<Described<'name' | 'type'> & Record<'required' | 'counts', unknown>>(
    queries.columns,
  )
  const keyColumns = await session.query<Described<'key' | 'column'>>(queries.keys)
  const references = await session.query<Described<'column' | 'parent' | 'to'>>(queries.references)

  const names = [...new Set(columns.map(({ table }) => table))].filter((name) => !NOT_DATA.test(name))
  return names.map((name) => {
    const own = <Row extends { table: string }>(rows: Row[]): Row[] =>
      rows.filter(({ table }) => table === name)
    const required = own(columns).flatMap((column) => (column.required ? [column.name] : []))
    const keys = new Map<string, string[]>()
    for (const { key, column } of own(keyColumns)) keys.set(key, [...(keys.get(key) ?? []), column])
    return {
      name,
      columns: own(columns).map((column) => ({ name: column.name, type: columnType(column.type) })),
      keys: [...keys.values()].filter((key) => key.every((column) => required.includes(column))),
      required,
      counter: own(columns).find(({ counts }) => counts)?.name ?? null,
      references: own(references).map(({ column, parent, to }) => ({ column, table: parent, to })),
    }
  })
}
