import { listCatalog } from '@/platform/catalog/list-catalog'
import type { Platform } from '@/platform/platform'
import type { Listing, Query } from '@/platform/query/query'
import { auditEntries, type AuditRow } from './audit-entries'

export function newestFirst(query: Query): Query {
  return query.sort.length > 0 ? query : { ...query, sort: [{ field: 'id', descending: true }] }
}

/** A page of one realm's log: a tenant's, or the operators'. */
export function listAudit({ catalog }: Platform, realm: string, query: Query): Promise<Listing<AuditRow>> {
  return listCatalog(catalog, auditEntries, newestFirst(query), { scope: { realm } })
}
