import { inParallel } from '@/platform/concurrency/in-parallel'
import { createKey } from '@/platform/keys/api-keys'
import { HttpClient } from '@/testing/http-client'
import { startServer } from '@/testing/processes'
import type { Site } from '@/testing/site'
import { writeJobsFile } from '../jobs'
import { jobsProbe, latencies, throughput, type Probe } from '../load'
import { alternate, median, timed } from '../measure'
import { compare, state } from '../report'
import { METRICS_TOKEN, withSite } from '../site'

const OPEN = 1000
const ALL = 10_000
const JOBS = 25

async function addTenants(site: Site, count: number, file?: string): Promise<Probe[]> {
  const probes: Probe[] = []
  await inParallel(Array.from({ length: count }), 4, async () => {
    const { tenant, controllers } = await site.tenant()
    if (file) await controllers.jobs.import(file)
    const { key } = await createKey(site, tenant, {})
    const { port, host } = site.http(tenant.slug)
    probes.push(jobsProbe(new HttpClient(port, host, { authorization: `Bearer ${key}` }), file ? JOBS : 0))
  })
  return probes
}

async function spread(site: Site, probes: Probe[]): Promise<void> {
  const server = await startServer({ ...site.env, PORT: undefined, FREEHOLD_MAX_OPEN_TENANTS: String(OPEN) })
  try {
    const all = probes.map((probe) => ({ ...probe, client: probe.client.at(probe.client.host, server.port) }))
    await latencies(all)
    await throughput(all, 8)
    const sides = await alternate(
      5,
      () => throughput(all),
      () => throughput(all.slice(0, 1)),
    )
    compare('Load over 1,000 open tenants : on one', sides, 'req/s', { atLeast: 0.9 })
  } finally {
    await server.stop()
  }
}

/** The pool holds a quarter of these tenants, so each is closed again before its next turn. */
async function firstRequests(probes: Probe[]): Promise<void> {
  const thrice = probes.flatMap((probe) => [probe, probe, probe])
  await throughput(probes.slice(0, 1))
  for (const kind of ['never seen', 'that was closed']) {
    const times = await latencies(thrice)
    const nth = (visit: number): number => median(times.filter((_, index) => index % 3 === visit))
    compare(`First request to a tenant ${kind} : a warm one`, [nth(0), nth(2)], 'ms', { atMost: 5 })
  }
}

async function visitAll(site: Site, probes: Probe[]): Promise<void> {
  const passes: { memory: number; handles: number }[] = []
  for (let pass = 0; pass < 2; pass++) {
    const peak = { memory: 0, handles: 0 }
    for (let start = 0; start < probes.length; start += 500) {
      await latencies(probes.slice(start, start + 500))
      const { text } = await site
        .http(null)
        .send('/api/metrics', { headers: { authorization: `Bearer ${METRICS_TOKEN}` } })
      const read = (name: string): number => Number(new RegExp(`^process_${name} (.*)`, 'm').exec(text)?.[1])
      peak.memory = Math.max(peak.memory, read('resident_memory_bytes') / 1e6)
      peak.handles = Math.max(peak.handles, read('open_fds'))
    }
    passes.push(peak)
  }
  const [first, second] = passes as [(typeof passes)[0], (typeof passes)[0]]
  state('10,000 tenants visited twice: most memory', Math.max(first.memory, second.memory), 'MB', {
    atMost: 1000,
  })
  compare('  most file handles, second pass : first', [second.handles, first.handles], '', { atMost: 1.05 })
}

async function startUp({ env }: Site): Promise<number> {
  let starting: ReturnType<typeof startServer> | undefined
  const ms = await timed(() => (starting = startServer({ ...env, PORT: undefined })))
  await (await starting)?.stop()
  return ms
}

export function fleet(): Promise<void> {
  return withSite(async (site) => {
    const probes = await addTenants(site, OPEN, await writeJobsFile(site, JOBS))
    await firstRequests(probes)
    await spread(site, probes)
    probes.push(...(await addTenants(site, ALL - OPEN)))
    await visitAll(site, probes)
    await withSite(async (small) => {
      await addTenants(small, 3)
      const sides = await alternate(
        3,
        () => startUp(site),
        () => startUp(small),
      )
      compare('  start-up with 10,000 tenants : with three', sides, 'ms', { atMost: 1.5 })
    })
  })
}
