import { isAbandoned } from '@/platform/operations/owner'
import type { Platform } from '@/platform/platform'
import { fault, warning, type Examined } from './finding'

const LONG_HOURS = 6

export async function checkOperations({ catalog }: Platform): Promise<Examined> {
  const open = await catalog.db.operation.findMany({
    where: { endedAt: null },
    orderBy: { startedAt: 'asc' },
  })
  const findings = open.flatMap((operation) => {
    const { kind, subject, state, step, startedAt, pid, machine } = operation
    const what = `The ${kind} operation on ${subject}, begun ${startedAt.toISOString()},`
    if (isAbandoned(operation)) {
      return fault(
        `${what} lost its process while ${state} (${step}).`,
        'Make sure that its servers and the backup folder can be reached. Then a running node finishes or undoes it, as does: freehold operations',
      )
    }
    if (Date.now() - startedAt.getTime() < LONG_HOURS * 3_600_000) return []
    return warning(
      `${what} is still ${state} (${step}).`,
      `If freehold operations shows no progress, stop process ${pid} on ${machine.split(' ')[0]}; another then finishes or undoes it.`,
    )
  })
  return { summary: `${open.length} under way`, findings }
}
