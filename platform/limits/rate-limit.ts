import { LRUCache } from 'lru-cache'
import { unreachable } from '@/platform/database/driver'
import { Problem } from '@/platform/errors/problem'
import type { Platform } from '@/platform/platform'
import type { Tenant } from '@/platform/tenants/tenant'

const WINDOW_MS = 60_000
/** A node takes this share of a minute's requests at a time. It is also the most that an idle node can strand. */
const BLOCKS_A_WINDOW = 20
const MAX_LEASES = 100_000

/** The requests that this node may still serve for a tenant without asking the catalog. */
interface Lease {
  limit: number
  left: number
  endsAt: number
  /** The window has no more to give. */
  last: boolean
  renewal?: Promise<void>
}

/** A window's count so far and its end, as either engine returns them. */
interface Taken {
  points: number | bigint
  expire: Date | string
}

function leaseFor(platform: Platform, tenantId: string, limit: number): Lease {
  const leases = platform.shared('rate-leases', () => new LRUCache<string, Lease>({ max: MAX_LEASES }))
  let lease = leases.get(tenantId)
  if (lease?.limit !== limit) leases.set(tenantId, (lease = { limit, left: 0, endsAt: 0, last: false }))
  return lease
}

/**
 * Adds to a tenant's count, or starts a new window with it. Each tenant in use does this every minute, so it is one
 * statement, where the throttles' library takes two transactions.
 */
async function take({ catalog }: Platform, tenantId: string, count: number): Promise<Taken> {
  const now = new Date()
  const [taken] = await catalog.db.$queryRaw<[Taken]>`
    INSERT INTO "Throttle" AS held (key, points, expire)
    VALUES (${`api:${tenantId}`}, ${count}, ${new Date(now.getTime() + WINDOW_MS)})
    ON CONFLICT (key) DO UPDATE SET
      points = excluded.points + CASE WHEN held.expire > ${now} THEN held.points ELSE 0 END,
      expire = CASE WHEN held.expire > ${now} THEN held.expire ELSE excluded.expire END
    RETURNING points, expire`
  return taken
}

async function renew(platform: Platform, tenantId: string, lease: Lease): Promise<void> {
  const block = Math.ceil(lease.limit / BLOCKS_A_WINDOW)
  const taken = await take(platform, tenantId, block).catch((error: unknown) => {
    throw unreachable(error)
  })
  const points = Number(taken.points)
  lease.left = Math.max(0, block - Math.max(0, points - lease.limit))
  lease.last = points >= lease.limit
  lease.endsAt = new Date(taken.expire).getTime()
}

/**
 * Counts an API request against the tenant's limit for the minute, and refuses one too many. Nodes lease blocks of
 * requests from one counter in the catalog, so together they never exceed it and few requests wait for a query.
 */
export async function countRequest(platform: Platform, tenant: Tenant): Promise<void> {
  const limit = platform.settings.FREEHOLD_RATE_LIMIT ?? tenant.plan.rateLimit
  if (limit === 0) return
  const lease = leaseFor(platform, tenant.id, limit)
  for (;;) {
    const remainingMs = lease.endsAt - Date.now()
    if (remainingMs > 0 && lease.left > 0) return void lease.left--
    if (remainingMs > 0 && lease.last) {
      const retryAfterSeconds = Math.ceil(remainingMs / 1000)
      const reached = `The limit of ${limit.toLocaleString('en')} API requests a minute is reached.`
      throw new Problem('too-many-requests', `${reached} Try again in ${retryAfterSeconds} s.`, {
        retryAfterSeconds,
      })
    }
    await (lease.renewal ??= renew(platform, tenant.id, lease).finally(() => (lease.renewal = undefined)))
  }
}
