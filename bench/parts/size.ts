import { SERVERS } from '@/testing/installation'
import type { SiteTenant } from '@/testing/site'
import { tenantWithJobs } from '../jobs'
import { compare } from '../report'
import { withSite } from '../site'
import { importByCli, insertByDriver } from './imports'
import { compareLists, type Sized } from './lists'
import { moveUnderWrites } from './moves'

const [SMALL, MEDIUM, LARGE] = [10_000, 100_000, 1_000_000]

const sized = async (tenant: SiteTenant, rows: number): Promise<Sized> => ({
  client: await tenant.api(),
  rows,
})

/** One tenant of a million jobs is imported, listed, moved to PostgreSQL and listed there. */
export function size(): Promise<void> {
  return withSite(async (site) => {
    const [medium, large] = [await importByCli(site, MEDIUM), await importByCli(site, LARGE)]
    compare(
      'Importing 1,000,000 rows : bare driver, SQLite',
      [large.seconds, await insertByDriver(site, LARGE)],
      's',
      { atMost: 3 },
    )
    compare('  peak memory : for 100,000', [large.peakMegabytes, medium.peakMegabytes], 'MB', { atMost: 1.5 })

    await compareLists(
      'SQLite',
      await sized(large.tenant, LARGE),
      await sized(await tenantWithJobs(site, SMALL), SMALL),
    )
    const small = await tenantWithJobs(site, SMALL, 'postgres')
    await moveUnderWrites(site, medium.tenant, SERVERS.postgres, 'Moving 100,000 rows to PostgreSQL')
    await moveUnderWrites(site, large.tenant, SERVERS.postgres, 'Moving 1,000,000 rows to PostgreSQL')
    await compareLists('PostgreSQL', await sized(large.tenant, LARGE), await sized(small, SMALL))
  })
}
