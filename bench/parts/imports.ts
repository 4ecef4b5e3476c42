import assert from 'node:assert/strict'
import Sqlite from 'better-sqlite3'
import { storedInstant } from '@/platform/database/sql-session'
import { runCli } from '@/testing/processes'
import type { Site, SiteTenant } from '@/testing/site'
import { sampleJob, writeJobsFile } from '../jobs'
import { timed } from '../measure'
import { sqliteFile } from '../site'

const REPORT_MEMORY = `--import=data:text/javascript,${encodeURIComponent(
  `process.on('exit', () => console.error('peak', process.resourceUsage().maxRSS))`,
).replaceAll("'", '%27')}`
const ROWS_A_STATEMENT = 250

export interface Imported {
  tenant: SiteTenant
  seconds: number
  peakMegabytes: number
}

/** `freehold import` into a new SQLite tenant, start-up included. */
export async function importByCli(site: Site, count: number): Promise<Imported> {
  const [tenant, file] = [await site.newTenant(), await writeJobsFile(site, count)]
  const startedAt = performance.now()
  const { stdout, stderr } = await runCli({ ...site.env, NODE_OPTIONS: REPORT_MEMORY }, [
    'import',
    tenant.slug,
    'jobs',
    file,
    '--json',
  ])
  const seconds = (performance.now() - startedAt) / 1000
  assert.equal((JSON.parse(stdout) as { imported?: number }).imported, count, stderr)
  const peaks = [...stderr.matchAll(/^peak (\d+)/gm)].map(([, kibibytes]) => Number(kibibytes))
  return { tenant, seconds, peakMegabytes: (Math.max(...peaks) * 1024) / 1e6 }
}

/** Seconds for better-sqlite3 alone to insert the same rows, with nothing to parse, into a new tenant's schema. */
export async function insertByDriver(site: Site, count: number): Promise<number> {
  const database = new Sqlite(await sqliteFile(await site.tenant()))
  database.pragma('synchronous = FULL')
  const tuples = Array(ROWS_A_STATEMENT).fill(`(${Array(13).fill('?').join()})`)
  const insert =
    database.prepare(`INSERT INTO "Job" (name, nameFolded, customer, customerFolded, notes, notesFolded,
    status, dueDate, priority, amount, urgent, createdAt, updatedAt) VALUES ${tuples.join()}`)
  const now = storedInstant(new Date(), 'sqlite')
  const row = (index: number): unknown[] => {
    const { name, customer, notes, status, dueDate, priority, cents, urgent } = sampleJob(index, count)
    return [
      name,
      name,
      customer,
      customer,
      notes,
      notes,
      status,
      dueDate,
      priority,
      cents,
      Number(urgent),
      now,
      now,
    ]
  }
  const ms = await timed(() => {
    database.transaction(() => {
      for (let start = 0; start < count; start += ROWS_A_STATEMENT)
        insert.run(tuples.flatMap((_, index) => row(start + index)))
    })()
    assert.equal(database.prepare('SELECT max(id) FROM "Job"').pluck().get(), count)
    database.close()
  })
  return ms / 1000
}
