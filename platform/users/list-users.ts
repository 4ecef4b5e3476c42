import { listCatalog } from '@/platform/catalog/list-catalog'
import type { Platform } from '@/platform/platform'
import type { Query } from '@/platform/query/query'
import type { RecordOf } from '@/platform/resource/resource'
import { tenantOf } from './realm-site'
import { userList } from './user-fields'
import { isInvited } from './users'

export type UserRow = RecordOf<typeof userList> & { invited: boolean }

export interface UserListing {
  realm: string
  query: Query
  rows: UserRow[]
  total: number
  /** Enabled users, invited ones included, and how many the plan allows. */
  seats: { taken: number; allowed: number | null }
}

/** One page of a realm's users, by name unless the query says otherwise. */
export async function listUsers(platform: Platform, realm: string, query: Query): Promise<UserListing> {
  const { catalog } = platform
  const sorted: Query =
    query.sort.length > 0 ? query : { ...query, sort: [{ field: 'name', descending: false }] }
  const { rows, total } = await listCatalog(catalog, userList, sorted, { scope: { realm } })
  const users = await catalog.db.user.findMany({ where: { id: { in: rows.map(({ id }) => id) } } })
  const invited = new Set(users.filter(isInvited).map(({ id }) => id))
  return {
    realm,
    query,
    rows: rows.map((row) => ({ ...row, invited: invited.has(row.id) })),
    total,
    seats: {
      taken: await catalog.db.user.count({ where: { realm, disabled: false } }),
      allowed: (await tenantOf(platform, realm))?.plan.maxUsers ?? null,
    },
  }
}
