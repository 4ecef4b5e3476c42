import { quoteName, type Engine } from '@/platform/database/sql-session'
import type { Listable } from '@/platform/resource/resource'
import { tallyName } from '@/platform/resource/tally'
import { windowSize } from './limits'
import { joinPage } from './list-rows'
import type { Query } from './query'
import { SqlClauses, type Statement } from './sql-clauses'

/** How many rows matched, of how many in the table, at one revision of it. */
export interface KnownTotal {
  revision: string
  total: number
  size: number
}

export interface ListPlan {
  statement: Statement
  /** The window was measured from the end, so the rows are right only if the total is still the known one. */
  reversed: boolean
}

/** Nearer the start than this, turning round saves less than a second attempt would cost. */
const MIN_SKIP_TO_REVERSE = 100

/**
 * One statement for a page, the table's revision and the exact total. It counts only if the revision is no longer
 * `known`'s. Even an outdated total is a good guide to the quickest way to the page.
 */
export function planList(
  resource: Listable,
  query: Query,
  engine: Engine,
  known: KnownTotal | undefined,
  mayReverse = true,
): ListPlan {
  const clauses = new SqlClauses(resource, query, engine, { derived: true })
  const { limit, offset, reversed } = placeWindow(query, mayReverse ? known : undefined)
  const walks = known !== undefined && isWorthWalking(known, offset + limit)
  const gathers = !walks && clauses.canNarrow()

  const matching = clauses.where('narrow')
  const gathered = `WITH matches AS MATERIALIZED (SELECT ${clauses.orderColumns()} FROM ${clauses.table} ${matching}) `
  const source = gathers ? 'FROM matches' : `FROM ${clauses.table} ${matching}`
  const total =
    matching === ''
      ? 'size'
      : `CASE WHEN revision = ${clauses.bind(known?.revision ?? '')} ` +
        `THEN CAST(${clauses.bind(known?.total ?? 0)} AS bigint) ELSE (SELECT count(*) ${source}) END`
  const head =
    `SELECT revision AS _revision, size AS _size, ${total} AS _total FROM ` +
    `(SELECT CAST(sum(revision) AS text) AS revision, CAST(sum(size) AS bigint) AS size ` +
    `FROM ${quoteName(tallyName(resource))}) AS tally`
  const page =
    `${walks ? `FROM ${clauses.table} ${clauses.where('walk')}` : source} ${clauses.order('', reversed)} ` +
    clauses.window(limit, offset)
  return { statement: clauses.statement((gathers ? gathered : '') + joinPage(clauses, head, page)), reversed }
}

function placeWindow(
  query: Query,
  known: KnownTotal | undefined,
): { limit: number; offset: number; reversed: boolean } {
  const size = windowSize(query)
  if (!known || query.skip < MIN_SKIP_TO_REVERSE || query.skip * 2 + size <= known.total) {
    return { limit: size, offset: query.skip, reversed: false }
  }
  const remaining = Math.max(0, known.total - query.skip)
  return { limit: Math.min(size, remaining), offset: Math.max(0, remaining - size), reversed: true }
}

/** Walking reads about `wanted * size / total` rows and gathering reads `total`. Matches cluster, hence the margin. */
function isWorthWalking({ total, size }: KnownTotal, wanted: number): boolean {
  return 2 * wanted * size < total * total
}
