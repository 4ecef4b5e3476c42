import { jobsOverHttp, keepWriting } from '@/testing/keep-writing'
import { expect, startSite, test } from '@/testing/playwright'
import { startPostgres } from '@/testing/postgres-server'
import { startServer } from '@/testing/processes'

const env = { FREEHOLD_ROOT_DOMAIN: 'freehold.test', FREEHOLD_RATE_LIMIT: '0' }

async function writersOn(site, engine) {
  const tenant = await site.newTenant(engine)
  return keepWriting(tenant, Array(4).fill(jobsOverHttp(await tenant.api())))
}

test('kill -9 of the server under writers loses no acknowledged write, on either engine', async () => {
  const site = await startSite({ env })
  const tenants = [await writersOn(site, 'sqlite'), await writersOn(site, 'postgres')]
  let { server } = site
  try {
    for (let round = 0; round < 2; round++) {
      await Promise.all(tenants.map((writers) => writers.written(30)))
      await server.stop('SIGKILL')
      server = await startServer(site.env)
    }
    for (const writers of tenants) {
      await writers.verify({ mayFail: true })
      expect((await writers.stop()).failures.join()).toContain('ECONNREFUSED')
    }
  } finally {
    await Promise.all(tenants.map((writers) => writers.stop()))
    await server.stop()
    await site.close()
  }
})

test('while PostgreSQL restarts or crashes the server answers 503, then goes on with every acknowledged write', async () => {
  const postgres = await startPostgres({ fsync: 'off' })
  const site = await startSite({ env, catalog: 'postgres', postgresUrl: postgres.url })
  const writers = await writersOn(site, 'postgres')
  try {
    for (const mode of ['fast', 'immediate']) {
      await writers.written(30)
      await postgres.stop(mode)
      await expect.poll(async () => (await site.http(null).send('/api/health')).status).toBe(503)
      await postgres.start()
    }
    await writers.written(30)
    await writers.verify({ mayFail: true })
    const { failures } = await writers.stop()
    expect(failures.length).toBeGreaterThan(0)
    expect(failures.filter((cause) => !cause.startsWith('503 '))).toEqual([])
    expect((await site.http(null).send('/api/health')).status).toBe(200)
  } finally {
    await writers.stop()
    await site.close()
    await postgres.remove()
  }
})
