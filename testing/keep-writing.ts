import assert from 'node:assert/strict'
import { setTimeout as sleep } from 'node:timers/promises'
import { describeError } from '@/platform/errors/describe-error'
import type { ActingContext } from '@/platform/guard/acting-context'
import type { Call, HttpClient } from './http-client'

/** Each job's name by its id. */
export type Jobs = Map<number, string>

export async function jobsOf({ unitOfWork }: Pick<ActingContext, 'unitOfWork'>): Promise<Jobs> {
  const rows = await unitOfWork.read((db) => db.job.findMany({ select: { id: true, name: true } }))
  return new Map(rows.map(({ id, name }) => [id, name]))
}

interface Job {
  id: number
  name: string
}

/** A way to one tenant's jobs. Each call throws unless it succeeded. */
export interface JobStore {
  create(job: { name: string }): Promise<Job>
  get(id: number): Promise<Job>
  update(id: number, job: { name: string }): Promise<Job>
  delete(id: number): Promise<unknown>
}

export function jobsOverHttp(api: HttpClient): JobStore {
  async function call(path: string, request?: Call): Promise<Job> {
    const reply = await api.send(`/api/v1/jobs${path}`, request)
    if (reply.status >= 300) throw new Error(`${reply.status} ${reply.text}`)
    return JSON.parse(reply.text || 'null') as Job
  }
  return {
    create: (json) => call('', { json }),
    get: (id) => call(`/${id}`),
    update: (id, json) => call(`/${id}`, { method: 'PATCH', json }),
    delete: (id) => call(`/${id}`, { method: 'DELETE' }),
  }
}

export interface Writers {
  /** Resolves when this many more writes have been acknowledged. */
  written(count?: number): Promise<void>
  /** Returns the jobs that must be there, and the causes of the requests that failed. */
  stop(): Promise<{ acknowledged: Jobs; deleted: number[]; failures: string[] }>
  /** Stops, and looks for every acknowledged write. No read may have been stale and, unless `mayFail`, none refused. */
  verify(options?: { mayFail: boolean }): Promise<void>
}

/** Creates, renames and deletes jobs through each store, and reads each write back through the one before it. */
export function keepWriting(context: ActingContext, stores: (JobStore | Promise<JobStore>)[]): Writers {
  const acknowledged: Jobs = new Map()
  const deleted: number[] = []
  const failures: string[] = []
  const stale: Job[] = []
  let count = 0
  let stopped = false

  async function write(store: JobStore | Promise<JobStore>, writer: number): Promise<void> {
    const own = await store
    const other = await (stores.at(writer - 1) ?? store)
    async function readBack({ id, name }: Job): Promise<void> {
      acknowledged.set(id, name)
      if ((await other.get(id)).name !== name) stale.push({ id, name })
    }
    for (let turn = 0; !stopped; turn++) {
      try {
        const { id, name } = await own.create({ name: `writer ${writer} turn ${turn}` })
        await readBack({ id, name })
        if (turn % 3 > 0) {
          // Until the answer comes, either outcome is right.
          acknowledged.delete(id)
          if (turn % 3 === 1) await readBack(await own.update(id, { name: `${name}, renamed` }))
          else deleted.push(await own.delete(id).then(() => id))
        }
        count++
      } catch (error) {
        failures.push(describeError(error))
      }
      await sleep(10)
    }
  }

  const running = Promise.all(stores.map(write))
  const writers: Writers = {
    async written(more = 3) {
      for (const wanted = count + more, deadline = Date.now() + 60_000; count < wanted; await sleep(10)) {
        if (Date.now() < deadline) continue
        stopped = true
        throw new Error(`Writes are not getting through. ${failures.at(-1)}`)
      }
    },
    async stop() {
      stopped = true
      await running
      return { acknowledged, deleted, failures }
    },
    async verify({ mayFail } = { mayFail: false }) {
      await writers.written()
      await writers.stop()
      if (!mayFail) assert.deepEqual(failures, [])
      const jobs = await jobsOf(context)
      const lost = [...acknowledged].filter(([id, name]) => jobs.get(id) !== name)
      const undeleted = deleted.filter((id) => jobs.has(id))
      assert.deepEqual({ lost, undeleted, stale }, { lost: [], undeleted: [], stale: [] })
      assert.equal(await context.services.jobRepository.count(), jobs.size)
    },
  }
  return writers
}
