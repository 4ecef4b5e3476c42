import { createHash } from 'node:crypto'
import { RateLimiterPrisma, type RateLimiterRes } from 'rate-limiter-flexible'
import { Problem } from '@/platform/errors/problem'
import type { Platform } from '@/platform/platform'

export interface Throttle {
  name: string
  attempts: number
  seconds: number
}

/** Takes back an attempt that turned out well. Earlier failures stay counted. */
export type Refund = () => Promise<void>

/**
 * Counts an attempt in the catalog, where every node sees it, and refuses one too many. Call it before the attempt,
 * so that many at once cannot slip through, and outside `catalog.change`.
 */
export async function countAttempt(
  platform: Platform,
  { name, attempts, seconds }: Throttle,
  subject: string,
): Promise<Refund> {
  const limiter = platform.shared(
    `throttle:${name}`,
    () =>
      new RateLimiterPrisma({
        storeClient: platform.catalog.db,
        tableName: 'throttle',
        keyPrefix: name,
        points: attempts,
        duration: seconds,
      }),
  )
  const key = createHash('sha256').update(subject).digest('base64url')
  await limiter.consume(key).catch((refusal: RateLimiterRes | Error) => {
    if (refusal instanceof Error) throw refusal
    const minutes = Math.max(1, Math.ceil(refusal.msBeforeNext / 60_000))
    throw new Problem(
      'too-many-requests',
      `Too many attempts. Try again in ${minutes} minute${minutes === 1 ? '' : 's'}.`,
      {
        retryAfterSeconds: Math.ceil(refusal.msBeforeNext / 1000),
      },
    )
  })
  return async () => void (await limiter.reward(key))
}
