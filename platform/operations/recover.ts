import { rm } from 'node:fs/promises'
import type { Operation as OperationRow } from '@/generated/catalog-sqlite/client'
import { backUpReplaced } from '@/platform/backup/replaced-state'
import type { CatalogDb } from '@/platform/catalog/catalog'
import { describeError } from '@/platform/errors/describe-error'
import { validateMoved } from '@/platform/move/validate-moved'
import type { Platform } from '@/platform/platform'
import { dropUnwanted } from '@/platform/servers/provision'
import { Operation, type Notes, type OperationKind } from './operation'
import { disown, isAbandoned, newOwnership } from './owner'
import { releaseDatabase } from './switch-database'

/** Records the operation that takes another's place. */
type Successor = (db: CatalogDb) => Promise<unknown>

/** What is left to do after the commit. Each is safe to repeat. */
const FINISHERS: Partial<Record<OperationKind, (operation: Operation) => Promise<unknown>>> = {
  restore: backUpReplaced,
  move: validateMoved,
}

async function undo(operation: Operation, { files = [] }: Notes): Promise<void> {
  await operation.platform.catalog.db.database.updateMany({
    where: { tenantId: operation.realm, operationId: operation.id, state: 'building' },
    data: { state: 'dropping' },
  })
  for (const file of files) await rm(file, { force: true }).catch(() => undefined)
  await releaseDatabase(operation)
}

/**
 * Finishes an operation that has committed, and undoes one that has not. With a `successor` it ends even if that fails,
 * in the transaction that records the successor, so that a held database always has an operation to release it.
 */
export async function conclude(operation: Operation, successor?: Successor): Promise<void> {
  const { state, notes } = await operation.check()
  if (state === 'done' || state === 'failed') return
  try {
    if (state === 'finishing') await FINISHERS[operation.kind]?.(operation)
    else await undo(operation, notes)
  } catch (error) {
    if (!successor) throw error
  }
  await dropUnwanted(operation.platform, operation.realm)
  const outcome = state === 'finishing' ? 'done' : 'failed'
  await (successor ? operation.commitAndEnd(successor, outcome) : operation.end(outcome))
}

/** Takes an abandoned operation over and concludes it. Returns false if that has to be tried again. */
export async function recoverOperation(
  platform: Platform,
  row: OperationRow,
  { successor, signal }: { successor?: Successor; signal?: AbortSignal } = {},
): Promise<boolean> {
  const { id, kind, subject, owner, state } = row
  const ownership = newOwnership()
  const error = 'It was interrupted before it was done.'
  const undoing = state === 'running' && {
    state: 'undoing',
    error,
    cause: `${error} Process ${row.pid} stopped.`,
  }
  let operation: Operation | undefined
  try {
    const where = { id, owner, state }
    const { count } = await platform.catalog.db.operation.updateMany({
      where,
      data: { ...ownership, ...undoing },
    })
    if (count === 0) return true
    operation = new Operation(platform, { ...row, ...ownership }, { signal })
    await conclude(operation, successor)
    return true
  } catch (cause) {
    platform.log.debug(
      { operation: id, kind, subject, cause: describeError(cause) },
      'An operation cannot be concluded yet.',
    )
    return false
  } finally {
    await operation?.letGo()
    disown(ownership.owner)
  }
}

export async function abandonedOperations({ catalog }: Platform): Promise<OperationRow[]> {
  const rows = await catalog.db.operation.findMany({
    where: { state: { in: ['running', 'finishing', 'undoing'] } },
  })
  return rows.filter(isAbandoned)
}

/** Finishes or undoes every operation whose process has gone. */
export async function recoverOperations(platform: Platform): Promise<void> {
  await Promise.all((await abandonedOperations(platform)).map((row) => recoverOperation(platform, row)))
}
