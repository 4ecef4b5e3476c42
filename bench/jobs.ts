import { createWriteStream } from 'node:fs'
import { join } from 'node:path'
import { pipeline } from 'node:stream/promises'
import type { Site, SiteTenant } from '@/testing/site'
import type { Engine } from '@/platform/database/sql-session'

export const RARE_WORD = 'quokka'
export const RARE_MATCHES = 10
/** In one job of eight. */
export const COMMON_WORD = 'repair'

const VERBS = [COMMON_WORD, 'install', 'inspect', 'replace', 'service', 'survey', 'calibrate', 'remove']
const THINGS = ['pump', 'boiler', 'conveyor', 'switchboard', 'roof fan', 'lift', 'chiller', 'gate', 'meter']
const STATUSES = ['open', 'in_progress', 'done', 'cancelled']

/** Made-up job number `index` of `count`. Its values are scattered, so that no index is filled in order. */
export function sampleJob(
  index: number,
  count: number,
): Record<'name' | 'customer' | 'notes' | 'status' | 'dueDate', string> & {
  priority: number
  cents: number
  urgent: boolean
} {
  const scattered = Math.imul(index + 1, 2654435761) >>> 0
  const rare = index % Math.ceil(count / RARE_MATCHES) === 0
  return {
    name: `${VERBS[index % VERBS.length]} ${THINGS[scattered % THINGS.length]} ${scattered % 99991}`,
    customer: `customer ${scattered % 4999}`,
    notes: `site ${scattered % 997}, ask at the desk${rare ? ` for the ${RARE_WORD}` : ''}`,
    status: STATUSES[Math.floor(index / 2) % STATUSES.length] as string,
    dueDate: new Date(Date.UTC(2026, 0, 1 + (scattered % 730))).toISOString().slice(0, 10),
    priority: 1 + (scattered % 5),
    cents: scattered % 1_000_003,
    urgent: scattered % 11 === 0,
  }
}

function* csv(count: number): Generator<string> {
  let text = 'name,customer,notes,status,dueDate,priority,amount,urgent\n'
  for (let index = 0; index < count; index++) {
    const { name, customer, notes, status, dueDate, priority, cents, urgent } = sampleJob(index, count)
    text += `${name},${customer},"${notes}",${status},${dueDate},${priority},${(cents / 100).toFixed(2)},${urgent}\n`
    if (text.length < 65_536) continue
    yield text
    text = ''
  }
  yield text
}

export async function writeJobsFile({ platform }: Site, count: number): Promise<string> {
  const path = join(platform.settings.FREEHOLD_DATA_DIR, `jobs-${count}.csv`)
  await pipeline(csv(count), createWriteStream(path))
  return path
}

export async function tenantWithJobs(site: Site, count: number, engine?: Engine): Promise<SiteTenant> {
  const tenant = await site.newTenant(engine)
  await tenant.controllers.jobs.import(await writeJobsFile(site, count))
  return tenant
}
