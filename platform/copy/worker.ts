/** The entry point of a copier's thread. It is bundled on its own, to `generated/copy-worker.js`. */
import { parentPort, workerData } from 'node:worker_threads'
import { loadBackup } from '@/platform/backup/format/load-backup'
import { checkBackup } from '@/platform/backup/format/read-backup'
import { writeBackup, type Contents } from '@/platform/backup/format/write-backup'
import type { Location } from '@/platform/database/driver'
import { Engines, type EngineOptions } from '@/platform/database/engines'
import type { SqlSession } from '@/platform/database/sql-session'
import { describeError } from '@/platform/errors/describe-error'
import { isProblem, type ProblemKind } from '@/platform/errors/problem'
import type { Captured } from './capture'
import { withoutForeignKeys } from './loading'
import { catchUp, copySnapshot, type Replica } from './replicate'
import type { Report } from './rows'

const REPORT_MS = 100

export type Tasks = typeof tasks

export type Request = { task: keyof Tasks; args: unknown[] } | 'cancel'

export type Message =
  | { progress: Parameters<Report> }
  | { result: unknown }
  | { failure: { message: string; kind?: ProblemKind; cause?: string } }

const engines = new Engines({ ...(workerData as EngineOptions), maxConnections: 8 })
/** Kept from task to task, so that a move does not connect while writes wait. */
const sessions = new Map<string, SqlSession>()
let reportedAt = 0
let cancelled = false

function send(message: Message): void {
  parentPort?.postMessage(message)
}

const report: Report = (...progress) => {
  if (cancelled) throw new Error('Cancelled.')
  if (performance.now() - reportedAt < REPORT_MS) return
  reportedAt = performance.now()
  send({ progress })
}

async function at(location: Location): Promise<SqlSession> {
  const key = JSON.stringify(location)
  const session = sessions.get(key) ?? (await engines.session(location))
  sessions.set(key, session)
  return session
}

const tasks = {
  checkBackup: (path: string) => checkBackup(path, report),
  writeBackup: async (source: Location, path: string, contents: Contents) =>
    writeBackup(await at(source), path, contents, report),
  async loadBackup(target: Location, path: string, sha256: string, salvage?: boolean) {
    const session = await at(target)
    await withoutForeignKeys(session)
    return session.transaction(() => loadBackup(session, path, sha256, report, salvage))
  },
  copySnapshot: async (source: Location, target: Location, captured: Captured[]) =>
    copySnapshot(await at(source), await at(target), captured, report),
  catchUp: async (source: Location, target: Location, replica: Replica, last: boolean) =>
    catchUp(await at(source), await at(target), replica, last),
  async disconnect() {
    for (const session of sessions.values()) await session.close()
    sessions.clear()
  },
}

parentPort?.on('message', (request: Request) => {
  cancelled = request === 'cancel'
  if (request === 'cancel') return
  const { task, args } = request
  reportedAt = 0
  ;(tasks[task] as (...args: unknown[]) => Promise<unknown>)(...args).then(
    (result) => send({ result }),
    (error: unknown) =>
      send({
        failure: isProblem(error)
          ? {
              message: error.message,
              kind: error.kind,
              cause: error.cause ? describeError(error.cause) : undefined,
            }
          : { message: describeError(error) },
      }),
  )
})
