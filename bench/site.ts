import { locateTenant } from '@/platform/servers/locate'
import type { ActingContext } from '@/platform/guard/acting-context'
import { startPostgres } from '@/testing/postgres-server'
import { startSite, type Site } from '@/testing/site'

export const METRICS_TOKEN = 'only-for-the-benchmark'

/** As in service: requests are logged and counted, and the rate limit is kept, though set out of reach. */
const SETTINGS = {
  FREEHOLD_ROOT_DOMAIN: 'bench.localhost',
  FREEHOLD_RATE_LIMIT: '100000000',
  FREEHOLD_LOG_LEVEL: 'info',
  FREEHOLD_METRICS_TOKEN: METRICS_TOKEN,
}

/** Runs a part against a production server over an empty installation, with a PostgreSQL at its default settings. */
export async function withSite(work: (site: Site, postgresUrl: string) => Promise<void>): Promise<void> {
  const postgres = await startPostgres()
  try {
    const site = await startSite({ env: SETTINGS, postgresUrl: postgres.url })
    await work(site, postgres.url).finally(() => site.close())
  } finally {
    await postgres.remove()
  }
}

export async function sqliteFile({ platform, tenant }: ActingContext): Promise<string> {
  const { location } = await locateTenant(platform, tenant.id)
  if (location.engine !== 'sqlite') throw new Error(`${tenant.slug} is not on SQLite.`)
  return location.path
}
