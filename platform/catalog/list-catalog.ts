import { listRows, type ListOptions } from '@/platform/query/list-rows'
import type { Listing, Query } from '@/platform/query/query'
import type { Listable, RecordOf } from '@/platform/resource/resource'
import type { Catalog } from './catalog'

/** One page of a catalog table. `options.scope` is required, so that a tenant's list cannot forget to name its realm. */
export function listCatalog<L extends Listable>(
  catalog: Catalog,
  listable: L,
  query: Query,
  options: ListOptions & Required<Pick<ListOptions, 'scope'>>,
): Promise<Listing<RecordOf<L>>> {
  return listRows(catalog.db, catalog.location.engine, listable, query, options)
}
