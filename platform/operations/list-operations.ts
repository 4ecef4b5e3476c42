import type { Operation as OperationRow } from '@/generated/catalog-sqlite/client'
import type { Platform } from '@/platform/platform'
import type { OperationKind, OperationState, Progress } from './operation'

const SHOWN = {
  id: true,
  kind: true,
  realm: true,
  subject: true,
  actor: true,
  state: true,
  step: true,
  done: true,
  total: true,
  result: true,
  error: true,
  cause: true,
  startedAt: true,
  endedAt: true,
} as const

export interface OperationSummary
  extends Progress, Pick<OperationRow, 'id' | 'realm' | 'subject' | 'actor' | 'startedAt' | 'endedAt'> {
  kind: OperationKind
  state: OperationState
  /** What its `finished` gave, as JSON. Null if another process had to finish it. It may name servers and paths. */
  result: unknown
  /** Why it failed, in words fit for the tenant's admins. */
  error: string | null
  /** Why it failed, for operators only. */
  cause: string | null
}

export interface OperationFilter {
  /** A tenant's id. A tenant's own screens must give it. */
  realm?: string
  ids?: string[]
  kinds?: OperationKind[]
  /** Only those that have not ended. */
  active?: boolean
  take?: number
}

/** Newest first. Progress is at most half a second old. */
export async function listOperations(
  { catalog }: Platform,
  { realm, ids, kinds, active, take = 50 }: OperationFilter = {},
): Promise<OperationSummary[]> {
  const rows = await catalog.db.operation.findMany({
    where: {
      realm,
      id: ids && { in: ids },
      kind: kinds && { in: kinds },
      ...(active && { lock: { not: null } }),
    },
    select: SHOWN,
    orderBy: { startedAt: 'desc' },
    take,
  })
  return rows as OperationSummary[]
}

export async function findOperation(
  { catalog }: Platform,
  id: string,
  realm?: string,
): Promise<OperationSummary | null> {
  return (await catalog.db.operation.findFirst({
    where: { id, realm },
    select: SHOWN,
  })) as OperationSummary | null
}
