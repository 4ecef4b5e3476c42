import { readTables } from '@/platform/copy/read-tables'
import { readRows } from '@/platform/copy/rows'
import type { Table } from '@/platform/copy/table'
import type { Neutral } from '@/platform/copy/values'
import { quoteName, withSession } from '@/platform/database/sql-session'
import type { Platform } from '@/platform/platform'
import type { CatalogRows } from './format/lines'

export const TENANT_TABLE = 'Tenant'
/** These belong to the moment, or to one installation. */
const LEFT_OUT = new Set(['Login', 'Token', 'FormerSlug'])
/** A column is kept out of downloads by its name. */
export const SECRET_COLUMN = /hash|secret|password|token|proof/i

export interface OwnedTable extends Table {
  /** Picks the rows of the tenant whose id is `$1`. */
  owned: string
}

/** The catalog's tables whose foreign keys lead to a tenant, parents first. A new one is found with no code here. */
function ownedTables(tables: Table[]): OwnedTable[] {
  const found = tables
    .filter(({ name }) => name === TENANT_TABLE)
    .map((table) => ({ ...table, owned: 'id = $1' }))
  for (const parent of found) {
    for (const table of tables) {
      const link = table.references.find((reference) => reference.table === parent.name)
      if (!link || LEFT_OUT.has(table.name) || found.some(({ name }) => name === table.name)) continue
      const parents = `SELECT ${quoteName(link.to)} FROM ${quoteName(parent.name)} WHERE ${parent.owned}`
      found.push({ ...table, owned: `${quoteName(link.column)} IN (${parents})` })
    }
  }
  return found
}

export async function readOwnedTables({ engines, catalog }: Platform): Promise<OwnedTable[]> {
  return ownedTables(await withSession(engines.session(catalog.location), readTables))
}

/** A tenant's settings, users, keys and whatever else the catalog holds for it. */
export async function readCatalogRows(platform: Platform, tenantId: string): Promise<CatalogRows[]> {
  return withSession(platform.engines.session(platform.catalog.location), (session) =>
    session.snapshot(async () => {
      const all: CatalogRows[] = []
      for (const table of ownedTables(await readTables(session))) {
        const rows: Neutral[][] = []
        for await (const batch of readRows(session, table, { sql: table.owned, parameters: [tenantId] }))
          rows.push(...batch)
        all.push({ name: table.name, columns: table.columns, rows })
      }
      return all
    }),
  )
}

export function withoutSecrets(all: CatalogRows[]): CatalogRows[] {
  return all.map(({ name, columns, rows }) => {
    const shown = columns.map((column) => !SECRET_COLUMN.test(column.name))
    const keep = <T>(values: T[]): T[] => values.filter((_, index) => shown[index])
    return { name, columns: keep(columns), rows: rows.map(keep) }
  })
}
