import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Site, SiteTenant } from '@/testing/site'
import { tenantWithJobs, writeJobsFile } from '../jobs'
import { jobsProbe, latencies, throughput, type Probe } from '../load'
import { alternate, quantile } from '../measure'
import { compare } from '../report'
import { withSite } from '../site'

const SECONDS = 4

/** The quiet tenant's p99, one request at a time, while `noise` runs over and over. */
async function p99(quiet: Probe, noise?: () => Promise<unknown>): Promise<number> {
  let measuring = true
  const noisy = (async () => {
    while (noise && measuring) await noise()
  })()
  const [times] = await Promise.all([latencies([quiet], SECONDS).finally(() => (measuring = false)), noisy])
  return quantile(times, 0.99)
}

/** The neighbour is on SQLite, where its work runs in the same process as the quiet tenant's. */
async function compareNeighbours(site: Site, quiet: Probe, noisy: SiteTenant): Promise<void> {
  const [key, importer] = [await noisy.api(), await (await site.newTenant()).api()]
  const file = readFileSync(await writeJobsFile(site, 20_000))
  const succeeds = async (reply: Promise<{ status: number }>): Promise<void> =>
    assert.equal((await reply).status, 200)
  let scans = 0
  const noises = {
    scans: () =>
      succeeds(key.send(`/api/v1/jobs/q/notes-like-${(scans++).toString(36).slice(-2)}/sort-notes/take-25`)),
    imports: () =>
      succeeds(importer.send('/api/v1/jobs/import', { body: file, headers: { 'content-type': 'text/csv' } })),
    exports: () => succeeds(key.send('/api/v1/jobs/export?format=csv')),
    'is backed up': () =>
      site.cli([
        'backup',
        noisy.slug,
        '--out',
        join(site.platform.settings.FREEHOLD_DATA_DIR, `backup-${scans++}`),
      ]),
  }
  for (const [doing, noise] of Object.entries(noises)) {
    const sides = await alternate(
      3,
      () => p99(quiet, noise),
      () => p99(quiet),
    )
    compare(`A quiet tenant's p99 while a neighbour ${doing} : alone`, sides, 'ms', { atMost: 3 })
  }
}

export function neighbour(): Promise<void> {
  return withSite(async (site) => {
    const quiet = jobsProbe(await (await tenantWithJobs(site, 1000)).api(), 1000)
    const noisy = await tenantWithJobs(site, 200_000)
    await throughput([quiet], 8)
    await compareNeighbours(site, quiet, noisy)
  })
}
