import { setTimeout as sleep } from 'node:timers/promises'
import { expect } from 'vitest'
import { storedInstant } from '@/platform/database/sql-session'
import { describeError } from '@/platform/errors/describe-error'
import { systemContext, type TenantContext } from '@/platform/guard/tenant-context'
import type { Platform } from '@/platform/platform'

/** Each job's name by its id. */
export type Jobs = Map<number, string>

export async function jobsOf({ unitOfWork }: Pick<TenantContext, 'unitOfWork'>): Promise<Jobs> {
  const rows = await unitOfWork.read((db) => db.job.findMany({ select: { id: true, name: true } }))
  return new Map(rows.map(({ id, name }) => [id, name]))
}

export function addJobs({ unitOfWork }: Pick<TenantContext, 'unitOfWork'>, count: number): Promise<void> {
  return unitOfWork.bulk((session) => {
    const now = storedInstant(new Date(), session.engine)
    return session.insertRows(
      'Job',
      ['name', 'nameFolded', 'status', 'priority', 'urgent', 'createdAt', 'updatedAt'],
      Array.from({ length: count }, (_, n) => [`bulk ${n}`, `bulk ${n}`, 'open', 3, n % 2 === 0, now, now]),
    )
  })
}

export interface Writers {
  /** Resolves when this many more writes have been acknowledged. */
  written(count?: number): Promise<void>
  /** Returns the jobs that must be there, and the causes of the writes that were refused. */
  stop(): Promise<{ acknowledged: Jobs; deleted: number[]; failures: string[] }>
  /** Stops, and looks for every acknowledged write. Unless `mayFail`, none may have been refused. */
  verify(options?: { mayFail: boolean }): Promise<void>
}

/** Creates, renames and deletes jobs from each of these processes, and reads each new job back through another. */
export function startWriters(context: TenantContext, platforms: Platform[] = [context.platform]): Writers {
  const acknowledged: Jobs = new Map()
  const deleted: number[] = []
  const failures: string[] = []
  let count = 0
  let stopped = false

  async function jobsIn(platform: Platform): Promise<TenantContext['services']['jobRepository']> {
    return (await systemContext({ platform, actor: 'writer' }, context.tenant)).services.jobRepository
  }

  async function write(platform: Platform, writer: number): Promise<void> {
    const own = await jobsIn(platform)
    const other = await jobsIn(platforms.at(writer - 1) ?? platform)
    for (let turn = 0; !stopped; turn++) {
      try {
        const { id, name } = await own.create({ name: `writer ${writer} turn ${turn}` })
        acknowledged.set(id, name)
        await other.get(id)
        if (turn % 3 > 0) {
          // Until the answer comes, either outcome is right.
          acknowledged.delete(id)
          if (turn % 3 === 1) acknowledged.set(id, (await own.update(id, { name: `${name}, renamed` })).name)
          else deleted.push(await own.delete(id).then(() => id))
        }
        count++
      } catch (error) {
        failures.push(describeError(error))
      }
      await sleep(10)
    }
  }

  const running = Promise.all(platforms.map(write))
  const writers: Writers = {
    async written(more = 3) {
      for (const wanted = count + more, deadline = Date.now() + 60_000; count < wanted; await sleep(10))
        if (Date.now() > deadline) throw new Error(`Writes are not getting through. ${failures.at(-1)}`)
    },
    async stop() {
      stopped = true
      await running
      return { acknowledged, deleted, failures }
    },
    async verify({ mayFail } = { mayFail: false }) {
      await writers.written()
      await writers.stop()
      if (!mayFail) expect(failures).toEqual([])
      const jobs = await jobsOf(context)
      expect([...acknowledged].filter(([id, name]) => jobs.get(id) !== name)).toEqual([])
      expect(deleted.filter((id) => jobs.has(id))).toEqual([])
      expect(await context.services.jobRepository.count()).toBe(jobs.size)
    },
  }
  return writers
}
