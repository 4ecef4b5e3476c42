import { execFileSync } from 'node:child_process'
import { startPostgres } from './postgres-server'

/** One PostgreSQL for a whole test run. It is far from UTC and sorts by a locale, so nothing can lean on either. */
export default async function setUp(): Promise<() => Promise<void>> {
  execFileSync(process.execPath, ['bin/run.js', 'scripts/prepare.ts'], { stdio: 'inherit' })
  const server = await startPostgres({ timezone: 'Pacific/Chatham', fsync: 'off', max_connections: 200 })
  process.env.FREEHOLD_TEST_POSTGRES_URL = server.url
  return () => server.remove()
}
