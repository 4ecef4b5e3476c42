import {
  listOperations,
  type OperationFilter,
  type OperationSummary,
} from '@/platform/operations/list-operations'
import type { Platform } from '@/platform/platform'

const RECENT_MS = 15 * 60_000

/**
 * The operations under way or, if there are none, the latest if it has only just ended. Read this before what they
 * change: a page stops refreshing once it has seen their end.
 */
export async function readActivity(platform: Platform, filter: OperationFilter): Promise<OperationSummary[]> {
  const active = await listOperations(platform, { ...filter, active: true, take: 10 })
  if (active.length > 0) return active
  const latest = await listOperations(platform, { ...filter, take: 1 })
  return latest.filter(({ endedAt }) => !endedAt || endedAt.getTime() > Date.now() - RECENT_MS)
}
