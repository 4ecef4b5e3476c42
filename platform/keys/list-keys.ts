import { listCatalog } from '@/platform/catalog/list-catalog'
import type { Platform } from '@/platform/platform'
import type { Listing, Query } from '@/platform/query/query'
import type { RecordOf } from '@/platform/resource/resource'
import type { Tenant } from '@/platform/tenants/tenant'
import { keyTable, type KeyRow } from './key-table'

function stateOf({ revokedAt, expiresAt }: RecordOf<typeof keyTable>): KeyRow['state'] {
  if (revokedAt) return 'revoked'
  return expiresAt && Date.parse(expiresAt) <= Date.now() ? 'expired' : 'active'
}

/** Newest first, unless the query sorts. */
export async function listKeys(
  { catalog }: Platform,
  tenant: Tenant,
  query: Query,
): Promise<Listing<KeyRow>> {
  const sort = query.sort.length > 0 ? query.sort : [{ field: 'createdAt', descending: true }]
  const { rows, total } = await listCatalog(
    catalog,
    keyTable,
    { ...query, sort },
    { scope: { tenantId: tenant.id } },
  )
  return { rows: rows.map((row) => ({ ...row, state: stateOf(row) })), total }
}

export function countActiveKeys({ catalog }: Platform, tenant: Tenant): Promise<number> {
  return catalog.db.apiKey.count({
    where: {
      tenantId: tenant.id,
      revokedAt: null,
      OR: [{ expiresAt: null }, { expiresAt: { gt: new Date() } }],
    },
  })
}
