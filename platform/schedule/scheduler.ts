import { setTimeout as sleep } from 'node:timers/promises'
import { describeError } from '@/platform/errors/describe-error'
import { abandonedOperations, recoverOperation } from '@/platform/operations/recover'
import type { Acting, Platform } from '@/platform/platform'
import { applyRetention } from './retention'
import { backupCheckMs, takeDueBackups } from './scheduled-backups'

/** After a crash in the middle of a switch, a tenant's writes wait about this long. */
const TICK_MS = 1000
const RETENTION_MS = 10 * 60_000

export interface ScheduledTask {
  name: string
  everyMs: number
  run(acting: Acting, signal: AbortSignal): Promise<unknown>
}

export interface Scheduler {
  /** Interrupts the tasks under way, and waits for them. */
  stop(): Promise<void>
}

function platformTasks({ settings }: Platform): ScheduledTask[] {
  const backups = { name: 'backups', everyMs: backupCheckMs(settings), run: takeDueBackups }
  return [
    { name: 'retention', everyMs: RETENTION_MS, run: applyRetention },
    ...(backups.everyMs > 0 ? [backups] : []),
  ]
}

/** Of all the nodes that find a task due, one is told to run it. Returns that, and when to ask again. */
async function claim(
  { catalog: { db } }: Platform,
  { name, everyMs }: ScheduledTask,
): Promise<{ mine: boolean; dueAt: number }> {
  const { startedAt } =
    (await db.scheduledTask.findUnique({ where: { name } })) ??
    (await db.scheduledTask.upsert({
      where: { name },
      create: { name, startedAt: new Date(0) },
      update: { name },
    }))
  const now = Date.now()
  if (startedAt.getTime() + everyMs > now) return { mine: false, dueAt: startedAt.getTime() + everyMs }
  const { count } = await db.scheduledTask.updateMany({
    where: { name, startedAt },
    data: { startedAt: new Date(now) },
  })
  return { mine: count === 1, dueAt: now + everyMs }
}

/** Runs the scheduled tasks, each once for the whole installation, and recovers operations whose process has gone. */
export function startScheduler(platform: Platform, tasks = platformTasks(platform)): Scheduler {
  const stopping = new AbortController()
  const { signal } = stopping
  const recovering = new Set<Promise<unknown>>()

  async function repeat(task: string, turn: () => Promise<void>): Promise<void> {
    let lastCause: string | undefined
    while (!signal.aborted) {
      const cause = await turn().then(() => undefined, describeError)
      if (cause && cause !== lastCause && !signal.aborted)
        platform.log.warn({ task, cause }, 'A scheduled task failed.')
      lastCause = cause
      await sleep(TICK_MS, undefined, { signal }).catch(() => undefined)
    }
  }

  // Not waited for: one that is slow to finish must not keep another tenant's writes stopped.
  async function recover(): Promise<void> {
    for (const row of await abandonedOperations(platform)) {
      const recovery = recoverOperation(platform, row, { signal }).finally(() => recovering.delete(recovery))
      recovering.add(recovery)
    }
  }

  function keep(task: ScheduledTask): Promise<void> {
    let dueAt = 0
    return repeat(task.name, async () => {
      if (Date.now() < dueAt) return
      const claimed = await claim(platform, task)
      dueAt = claimed.dueAt
      if (claimed.mine) await task.run({ platform, actor: 'schedule' }, signal)
    })
  }

  const loops = [repeat('recovery', recover), ...tasks.map(keep)]
  return {
    async stop() {
      stopping.abort(new Error('Freehold was stopped before this was done.'))
      await Promise.all(loops)
      await Promise.all(recovering)
    },
  }
}
