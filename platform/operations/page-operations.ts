import { listCatalog } from '@/platform/catalog/list-catalog'
import type { Platform } from '@/platform/platform'
import type { Listing, Query } from '@/platform/query/query'
import { listOperations, type OperationSummary } from './list-operations'
import { operationTable } from './operation-table'

/** One page of the whole installation's operations, newest first unless the query sorts. */
export async function pageOperations(platform: Platform, query: Query): Promise<Listing<OperationSummary>> {
  const sort = query.sort.length > 0 ? query.sort : [{ field: 'startedAt', descending: true }]
  const { rows, total } = await listCatalog(
    platform.catalog,
    operationTable,
    { ...query, sort },
    { scope: {} },
  )
  const ids = rows.map(({ id }) => id)
  const found = await listOperations(platform, { ids, take: ids.length })
  const byId = new Map(found.map((operation) => [operation.id, operation]))
  return { rows: ids.flatMap((id) => byId.get(id) ?? []), total }
}
