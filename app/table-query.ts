import { notFound } from 'next/navigation'
import { isProblem } from '@/platform/errors/problem'
import { exchanges } from '@/platform/observability/exchange'
import type { PathOptions } from '@/platform/query/path-query'
import type { Query } from '@/platform/query/query'
import { parseTableQuery } from '@/platform/query/table-state'
import type { Listable } from '@/platform/resource/resource'

/** The query in a table page's URL. It is read as it arrived, since Next.js would decode an encoded slash. */
export function readTableQuery(listable: Listable, options?: PathOptions): Query {
  const expression = /^[^?]*?\/q\/([^?]*)/.exec(exchanges.getStore()?.url ?? '')?.[1] ?? ''
  return parseTableQuery(listable, expression, options)
}

/** The same, where a query that cannot be read is a 404. */
export function tableQuery(listable: Listable): Query {
  try {
    return readTableQuery(listable)
  } catch (error) {
    if (isProblem(error)) notFound()
    throw error
  }
}
