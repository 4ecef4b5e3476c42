import { listCatalog } from '@/platform/catalog/list-catalog'
import type { Platform } from '@/platform/platform'
import type { Listing, Query } from '@/platform/query/query'
import type { Scope } from '@/platform/query/sql-clauses'
import { OPERATOR_REALM } from '@/platform/users/realm'
import { backupTable, type BackupRow } from './backup-table'

/** A tenant that is still here goes by the slug that it has now. */
const VIEW = `SELECT b.id, b.realm, b.reason, b.actor, b.bytes, b."rows", b."createdAt",
  coalesce(t.slug, b.subject) AS subject,
  CASE WHEN b.realm = '${OPERATOR_REALM}' THEN 'catalog' WHEN t.id IS NULL THEN 'deleted' ELSE 'tenant' END AS owner
  FROM "Backup" b LEFT JOIN "Tenant" t ON t.id = b.realm`

/** One page of backups, newest first unless the query sorts. A tenant's own screens give `{ realm }` as the scope. */
export function pageBackups({ catalog }: Platform, scope: Scope, query: Query): Promise<Listing<BackupRow>> {
  const sort = query.sort.length > 0 ? query.sort : [{ field: 'createdAt', descending: true }]
  return listCatalog(catalog, backupTable, { ...query, sort }, { scope, view: VIEW })
}
