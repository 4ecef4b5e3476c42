import type { Platform } from '@/platform/platform'

const DAY_MS = 86_400_000

/** The operations that are under way or ended within the last day, by kind and state. */
export async function countOperations({
  catalog,
}: Platform): Promise<{ kind: string; state: string; count: number }[]> {
  const groups = await catalog.db.operation.groupBy({
    by: ['kind', 'state'],
    where: { OR: [{ endedAt: null }, { endedAt: { gt: new Date(Date.now() - DAY_MS) } }] },
    _count: true,
  })
  return groups.map(({ kind, state, _count }) => ({ kind, state, count: _count }))
}
