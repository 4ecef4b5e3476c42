import { createHash } from 'node:crypto'
import { storedInstant, type SqlSession } from '@/platform/database/sql-session'
import type { TenantDb, UnitOfWork } from '@/platform/database/unit-of-work'
import { Problem } from '@/platform/errors/problem'
import type { Parameter } from './operation'

const IDEMPOTENCY_HOURS = 24
const MAX_KEY_LENGTH = 255

export const IDEMPOTENCY_KEY: Parameter = {
  name: 'Idempotency-Key',
  in: 'header',
  description: `For ${IDEMPOTENCY_HOURS} hours, a repeat with this key gets the first reply and writes nothing.`,
  schema: { type: 'string', minLength: 1, maxLength: MAX_KEY_LENGTH },
}

/** A request that may be a repeat. The fingerprint tells a repeat from another request with the same key. */
export interface Attempt {
  key: string
  fingerprint: string
}

export interface StoredReply {
  status: number
  body: string
}

export const REPLAYED = { 'Idempotent-Replayed': 'true' }

export function idempotencyKey({ headers }: Request): string | undefined {
  const given = headers.get('idempotency-key')
  if (given === null) return undefined
  const key = given.replace(/^"(.*)"$/, '$1')
  if (key.length <= MAX_KEY_LENGTH && /^[ -~]+$/.test(key)) return key
  throw new Problem(
    'bad-request',
    `An Idempotency-Key is 1 to ${MAX_KEY_LENGTH} printable ASCII characters, such as a UUID.`,
  )
}

/** The order of an object's members does not count: a client may serialise its retry afresh. */
export function fingerprintOf(...parts: unknown[]): string {
  const ordered = (_: string, value: unknown): unknown => {
    if (typeof value === 'bigint') return String(value)
    if (typeof value !== 'object' || value === null || Array.isArray(value)) return value
    return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
  }
  return createHash('sha256').update(JSON.stringify(parts, ordered)).digest('base64url')
}

function expiredBefore(): Date {
  return new Date(Date.now() - IDEMPOTENCY_HOURS * 3_600_000)
}

export async function findReply(db: TenantDb, { key, fingerprint }: Attempt): Promise<StoredReply | null> {
  const stored = await db.idempotentReply.findFirst({ where: { key, createdAt: { gte: expiredBefore() } } })
  if (!stored || stored.fingerprint === fingerprint) return stored
  throw new Problem(
    'invalid',
    'This Idempotency-Key was used for a different request. Use a new key for each.',
  )
}

/**
 * Does the work and stores its reply in one transaction, or gives the reply stored before. A tenant's transactions
 * run one at a time, so simultaneous repeats wait for the first. A refusal stores nothing.
 */
export function once(
  unitOfWork: UnitOfWork,
  attempt: Attempt,
  work: () => Promise<StoredReply>,
): Promise<StoredReply & { replayed: boolean }> {
  return unitOfWork.run(async (db) => {
    const stored = await findReply(db, attempt)
    if (stored) return { ...stored, replayed: true }
    const reply = await work()
    await db.idempotentReply.deleteMany({ where: { createdAt: { lt: expiredBefore() } } })
    await db.idempotentReply.createMany({ data: { ...attempt, ...reply, createdAt: new Date() } })
    return { ...reply, replayed: false }
  })
}

/** For a bulk write, which has a session and no client. It fails, and so undoes the write, if the key is taken. */
export async function storeReply(session: SqlSession, attempt: Attempt, reply: StoredReply): Promise<void> {
  const stored = (instant: Date): string => storedInstant(instant, session.engine)
  await session.run('DELETE FROM "IdempotentReply" WHERE "createdAt" < $1', [stored(expiredBefore())])
  await session.insertRows(
    'IdempotentReply',
    ['key', 'fingerprint', 'status', 'body', 'createdAt'],
    [[attempt.key, attempt.fingerprint, reply.status, reply.body, stored(new Date())]],
  )
}
