import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { request } from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { json } from 'node:stream/consumers'
import { projectDir } from '@/bin/project.js'
import { inParallel } from '@/platform/concurrency/in-parallel'
import { HttpClient } from '@/testing/http-client'
import { jobsOf, jobsOverHttp, keepWriting } from '@/testing/keep-writing'
import { expect, PASSWORD, test } from '@/testing/playwright'
import { startPostgres } from '@/testing/postgres-server'
import { runCli, startServer } from '@/testing/processes'
import { startTwoNodes } from '@/testing/two-nodes'

const statuses = (clients, path) => Promise.all(clients.map(async (one) => (await one.send(path)).status))

test.describe('two nodes behind a proxy', () => {
  let pair
  test.beforeAll(async () => {
    pair = await startTwoNodes({ env: { FREEHOLD_STOP_NOTICE_SECONDS: '5' } })
  })
  test.afterAll(() => pair.close())

  test('a login made through the proxy holds on both, and signing out ends it on both', async () => {
    const { slug } = await pair.site.newTenant('postgres')
    const browser = await pair.proxied(pair.site.http(slug)).signIn(`member@${slug}.example`, PASSWORD)
    const replies = [await browser.send('/jobs'), await browser.send('/jobs')]
    expect(replies.map(({ status }) => status)).toEqual([200, 200])
    expect(new Set(replies.map(({ headers }) => headers['x-upstream'])).size).toBe(2)

    const withOldCookie = pair.direct(browser)
    await browser.nextAuth('signout')
    await expect.poll(() => statuses(withOldCookie, '/api/v1/jobs')).toEqual([401, 401])
  })

  test('a change to the catalog holds on both once its command has returned', async () => {
    const tenant = await pair.site.newTenant('postgres')
    const nodes = pair.direct(await tenant.api())
    expect(await statuses(nodes, '/api/v1/devices')).toEqual([200, 200])
    await pair.site.cli(['feature', 'disable', tenant.slug, 'devices'])
    expect(await statuses(nodes, '/api/v1/devices')).toEqual([404, 404])
    await pair.site.cli(['tenant', 'suspend', tenant.slug])
    expect(await statuses(nodes, '/api/v1/jobs')).toEqual([403, 403])
  })

  test('they share one rate limit', async () => {
    const plan = { name: 'twenty', label: 'Twenty', features: {}, rateLimit: 20 }
    await pair.site.platform.catalog.db.plan.create({ data: plan })
    const api = pair.proxied(await (await pair.site.newTenant('postgres', { plan: plan.name })).api())
    const answers = await statuses(Array(50).fill(api), '/api/v1/jobs')
    expect(answers.toSorted()).toEqual([...Array(20).fill(200), ...Array(30).fill(429)])
  })

  test('a move while both serve fails no request, loses no write and gives no stale read', async () => {
    const tenant = await pair.site.newTenant('postgres')
    const api = await tenant.api()
    const writers = keepWriting(tenant, [...pair.direct(api), pair.proxied(api)].map(jobsOverHttp))
    for (const to of ['local', 'pg']) {
      await writers.written(10)
      await pair.site.cli(['move', tenant.slug, '--to', to])
    }
    await writers.written(10)
    await writers.verify()
  })

  test('SIGTERM lets a request under way finish, refuses new connections and exits 0', async () => {
    const tenant = await pair.site.newTenant('postgres')
    const api = await tenant.api()
    const headers = { ...api.headers, host: api.host, 'content-type': 'application/json' }
    const target = { host: '127.0.0.1', port: api.port, path: '/api/v1/jobs', method: 'POST' }
    const underWay = request({ ...target, headers: { ...headers, expect: '100-continue' } })
    await once(underWay, 'continue')

    const exited = pair.nodes[0].stop('SIGTERM')
    await expect.poll(() => api.send('/api/health').catch(({ code }) => code)).toBe('ECONNREFUSED')
    const [reply] = await once(underWay.end('{"name":"Sent slowly"}'), 'response')
    expect([reply.statusCode, reply.headers.connection]).toEqual([201, 'close'])
    const { id } = await json(reply)
    expect(await exited).toBe(0)
    expect((await jobsOf(tenant)).get(id)).toBe('Sent slowly')
    await pair.restart(0)
  })

  test('restarting one after the other under writers fails no request', async () => {
    const tenant = await pair.site.newTenant('postgres')
    const writers = keepWriting(tenant, Array(6).fill(jobsOverHttp(pair.proxied(await tenant.api()))))
    for (const index of [0, 1]) {
      await writers.written(20)
      expect(await pair.nodes[index].stop('SIGTERM')).toBe(0)
      await pair.restart(index)
    }
    await writers.verify()
  })

  test('doctor counts the nodes that are running', async () => {
    const report = JSON.parse((await runCli(pair.site.env, ['doctor', '--json'])).stdout)
    expect(report.checks.find(({ name }) => name === 'nodes')).toMatchObject({
      status: 'ok',
      summary: expect.stringContaining('2 running'),
    })
  })
})

test('nodes that start together on an empty catalog set it up once, and take each scheduled backup once', async () => {
  test.slow()
  const intervalMs = 3600
  const postgres = await startPostgres({ fsync: 'off' })
  const env = {
    FREEHOLD_PROJECT_DIR: projectDir,
    FREEHOLD_DATA_DIR: mkdtempSync(join(tmpdir(), 'freehold-test-')),
    FREEHOLD_CATALOG_URL: postgres.url,
    FREEHOLD_DEMO_PASSWORD: PASSWORD,
    FREEHOLD_BACKUP_HOURS: String(intervalMs / 3_600_000),
    FREEHOLD_LOG_LEVEL: 'error',
  }
  const cli = async (...args) => JSON.parse((await runCli(env, [...args, '--json'])).stdout)
  const starts = await Promise.allSettled([startServer(env), startServer(env)])
  try {
    expect(starts.map(({ reason }) => reason)).toEqual([undefined, undefined])
    for (const { value: node } of starts) {
      const browser = await new HttpClient(node.port, 'acme.localhost').signIn('admin@acme.example', PASSWORD)
      expect((await browser.send('/jobs')).status).toBe(200)
    }
    expect(await cli('server', 'list')).toMatchObject([{ name: 'local', tenants: 3 }])

    let times = []
    await expect(async () => {
      times = (await cli('backups', 'list', 'acme')).map(({ createdAt }) => Date.parse(createdAt))
      expect(times.length).toBeGreaterThan(2)
    }).toPass({ timeout: 90_000, intervals: [3000] })
    const gaps = times.slice(1).map((time, index) => times[index] - time)
    expect(gaps.filter((gap) => gap < intervalMs)).toEqual([])
    for (const { value: node } of starts) expect(node.output()).not.toContain('"level"')
  } finally {
    await Promise.all(starts.map(({ value: node }) => node?.stop()))
    await postgres.remove()
    rmSync(env.FREEHOLD_DATA_DIR, { recursive: true, force: true })
  }
})

test('two nodes serve 200 PostgreSQL tenants at once within max_connections=50', async () => {
  test.slow()
  const postgres = await startPostgres({ max_connections: 50, fsync: 'off', full_page_writes: 'off' })
  const pair = await startTwoNodes({ postgresUrl: postgres.url })
  try {
    const apis = await inParallel(Array.from({ length: 200 }), 6, async () =>
      pair.proxied(await (await pair.site.newTenant('postgres')).api()),
    )
    const served = await Promise.all(
      apis.map(async (api) => {
        await jobsOverHttp(api).create({ name: api.host })
        const reply = await api.send('/api/v1/jobs')
        return reply.json().data?.map(({ name }) => name) ?? reply.text
      }),
    )
    expect(served).toEqual(apis.map(({ host }) => [host]))
  } finally {
    await pair.close()
    await postgres.remove()
  }
})
