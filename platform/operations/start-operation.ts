import { randomUUID } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Prisma } from '@/generated/catalog-sqlite/client'
import type { CatalogDb } from '@/platform/catalog/catalog'
import { describeError } from '@/platform/errors/describe-error'
import { isProblem, Problem } from '@/platform/errors/problem'
import type { Acting, Platform } from '@/platform/platform'
import { Operation, type OperationKind, type Watching } from './operation'
import { disown, isAbandoned, newOwnership } from './owner'
import { conclude, recoverOperation } from './recover'

const LOCK_POLL_MS = 100

export interface OperationPlan {
  kind: OperationKind
  /** A tenant's id, or `operator`. */
  realm: string
  subject: string
  /** What no other operation may work on meanwhile. By default the realm. */
  lock?: string
  /** How long to wait for the lock. By default it is refused at once. */
  waitMs?: number
  /** It does away with the tenant's database, so it need not wait for another's undoing to reach that database. */
  supersedes?: boolean
}

/** An operation that goes on in the background. `findOperation` tells any process how far it has come. */
export interface Started<Result> {
  id: string
  /** May be ignored: a failure is recorded. */
  finished: Promise<Result>
}

/** Closing the platform interrupts what is under way, and waits for it to undo itself. */
function underWay(platform: Platform): Map<Operation, Promise<unknown>> {
  return platform.shared(
    'operations',
    () => new Map<Operation, Promise<unknown>>(),
    async (operations) => {
      const reason = new Problem('unavailable', 'Freehold was stopped before this was done.')
      for (const operation of operations.keys()) operation.interrupt(reason)
      await Promise.all(operations.values())
    },
  )
}

async function takeLock(
  platform: Platform,
  row: Omit<Prisma.OperationCreateManyInput, 'state' | 'notes'> & { lock: string },
  { waitMs = 0, supersedes }: OperationPlan,
  { signal }: Watching,
): Promise<void> {
  const { db } = platform.catalog
  const insert = (into: CatalogDb): Promise<unknown> =>
    into.operation.createMany({ data: { ...row, state: 'running', notes: {}, heartbeatAt: new Date() } })
  const successor = supersedes ? insert : undefined
  const deadline = Date.now() + waitMs
  for (;;) {
    try {
      await insert(db)
      return
    } catch (error) {
      if ((error as { code?: string }).code !== 'P2002') throw error
    }
    // As a successor it has been recorded already.
    if (await db.operation.count({ where: { id: row.id } })) return
    const holder = await db.operation.findUnique({ where: { lock: row.lock } })
    if (!holder || (isAbandoned(holder) && (await recoverOperation(platform, holder, { successor }))))
      continue
    if (Date.now() >= deadline) {
      const doing = holder.state === 'undoing' ? 'is being undone' : 'is under way'
      throw new Problem(
        'conflict',
        `Another operation on ${holder.subject} (${holder.kind}) ${doing}. Try again when it has ended.`,
      )
    }
    await sleep(LOCK_POLL_MS, undefined, { signal })
  }
}

async function record(
  { platform, actor }: Acting,
  plan: OperationPlan,
  watching: Watching,
): Promise<Operation> {
  const { kind, realm, subject, lock = realm } = plan
  const row = { id: randomUUID(), kind, realm, subject, actor, lock, step: 'Starting', ...newOwnership() }
  try {
    await takeLock(platform, row, plan, watching)
  } catch (error) {
    disown(row.owner)
    throw error
  }
  return new Operation(platform, row, watching)
}

async function carryOut<Result>(
  operation: Operation,
  work: (operation: Operation) => Promise<Result>,
): Promise<Result> {
  const { platform, id, kind, subject } = operation
  try {
    const result = await work(operation)
    await operation.end('done', result)
    return result
  } catch (error) {
    const cause = describeError(error)
    platform.log.debug({ operation: id, kind, subject, cause }, 'An operation failed.')
    await operation
      .markUndoing(isProblem(error) ? error.message : 'It failed. The operator can see why.', cause)
      .then(() => conclude(operation))
      // It stays in the catalog, where recovery finds it.
      .catch(() => undefined)
    throw error
  } finally {
    await operation.letGo()
  }
}

/** Records an operation and starts its work. If the work fails before it commits, the operation is undone. */
export async function startOperation<Result>(
  acting: Acting,
  plan: OperationPlan,
  watching: Watching,
  work: (operation: Operation) => Promise<Result>,
): Promise<Started<Result>> {
  const operations = underWay(acting.platform)
  const operation = await record(acting, plan, watching)
  const finished = carryOut(operation, work)
  operations.set(
    operation,
    finished.catch(() => undefined).then(() => operations.delete(operation)),
  )
  return { id: operation.id, finished }
}

/** Waits for the end of an operation that is being started. */
export async function finished<Result>(starting: Promise<Started<Result>>): Promise<Result> {
  return (await starting).finished
}

export function runOperation<Result>(...args: Parameters<typeof startOperation<Result>>): Promise<Result> {
  return finished(startOperation(...args))
}
