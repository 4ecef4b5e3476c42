import assert from 'node:assert/strict'
import type { HttpClient } from '@/testing/http-client'
import { sampleJob, tenantWithJobs } from '../jobs'
import { jobsProbe, throughput, type Probe } from '../load'
import { alternate } from '../measure'
import { compare } from '../report'
import { sqliteFile, withSite } from '../site'
import { startBaseline } from '../start-baseline'
import { inBrowser } from './browser'

const JOBS = 10_000
const WARM_UP_SECONDS = 8

async function race<const Probes extends readonly Probe[]>(
  ...probes: Probes
): Promise<{ [Index in keyof Probes]: number }> {
  for (const probe of probes) await throughput([probe], WARM_UP_SECONDS)
  const medians = await alternate(5, ...probes.map((probe) => () => throughput([probe])))
  return medians as { [Index in keyof Probes]: number }
}

async function compareApi(key: HttpClient, baseline: HttpClient): Promise<void> {
  const ours = jobsProbe(key, JOBS)
  const theirs = { client: baseline, path: '/api/jobs', expected: `"total":${JOBS}` }
  const rows = async ({ client, path }: Probe): Promise<unknown> => (await client.send(path)).json().data
  assert.deepEqual(await rows(ours), await rows(theirs))
  compare('Authenticated API list : baseline', await race(ours, theirs), 'req/s', { atLeast: 0.85 })
}

async function comparePage(member: HttpClient, baseline: HttpClient): Promise<void> {
  const expected = `>${sampleJob(24, JOBS).name}<`
  const [ours, rewritten, direct] = await race(
    { client: member, path: '/jobs', expected },
    { client: baseline, path: '/edge/jobs', expected },
    { client: baseline, path: '/jobs', expected },
  )
  compare('Signed-in jobs page : baseline behind an Edge rewrite', [ours, rewritten], 'req/s', {
    atLeast: 0.85,
  })
  compare('  : baseline without the rewrite', [ours, direct], 'req/s')
}

export function requests(): Promise<void> {
  return withSite(async (site) => {
    const tenant = await tenantWithJobs(site, JOBS)
    const member = await site.signedIn(tenant.slug, 'member')
    const baseline = await startBaseline(await sqliteFile(tenant))
    try {
      await compareApi(await tenant.api('viewer'), baseline.client)
      await comparePage(member, baseline.client)
      await inBrowser(member, baseline.client)
    } finally {
      await baseline.stop()
    }
  })
}
