import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { refuseMoved } from '@/platform/catalog/moved-catalog'
import { catalogLocation } from '@/platform/catalog/open-catalog'
import { Engines } from '@/platform/database/engines'
import { pendingMigrations } from '@/platform/database/migration-runner'
import { migrationsFolder, readMigrations } from '@/platform/database/migrations'
import { withSession, type SqlSession } from '@/platform/database/sql-session'
import { describeError } from '@/platform/errors/describe-error'
import { isProblem } from '@/platform/errors/problem'
import type { Settings } from '@/platform/settings/settings'
import { fault, type Examined, type Finding } from './finding'

const RESTORE = 'freehold catalog restore FILE'
const ABSENT = fault(
  'There is no catalog there yet.',
  `On a new installation, freehold start makes it. Otherwise correct FREEHOLD_DATA_DIR or FREEHOLD_CATALOG_URL, or run: ${RESTORE}`,
)
const HAS_HISTORY = {
  sqlite: `SELECT 1 FROM sqlite_schema WHERE name = '_prisma_migrations'`,
  postgres: `SELECT 1 WHERE to_regclass('_prisma_migrations') IS NOT NULL`,
}

async function inspect(session: SqlSession, projectDir: string): Promise<Finding[]> {
  if (session.engine === 'sqlite') {
    const [result] = await session.query<{ quick_check: string }>('PRAGMA quick_check(1)')
    if (result?.quick_check !== 'ok') throw new Error(result?.quick_check)
  }
  if ((await session.query(HAS_HISTORY[session.engine])).length === 0) return [ABSENT]
  await refuseMoved(session)
  const migrations = readMigrations(migrationsFolder(projectDir, 'catalog', session.engine))
  const pending = (await pendingMigrations(session, migrations)).map(({ name }) => name)
  return pending.length > 0
    ? [fault(`The catalog lacks ${pending.join(', ')}.`, 'Run: freehold migrate')]
    : []
}

/** Looks into the catalog without opening the platform, which would create or migrate it. */
export async function checkCatalog(settings: Settings): Promise<Examined> {
  const location = catalogLocation(settings)
  const sqlite = location.engine === 'sqlite'
  const summary = sqlite ? `SQLite, ${location.path}` : `PostgreSQL at ${new URL(location.url).host}`
  if (sqlite && !existsSync(location.path)) return { summary, findings: [ABSENT] }

  const engines = new Engines({
    workerScript: join(settings.FREEHOLD_PROJECT_DIR, 'generated', 'sqlite-worker.js'),
    maxConnections: settings.FREEHOLD_MAX_CONNECTIONS,
    catalog: location,
  })
  try {
    const findings = await withSession(engines.session(location), (session) =>
      inspect(session, settings.FREEHOLD_PROJECT_DIR),
    )
    return { summary, findings }
  } catch (error) {
    const mend = isProblem(error, 'conflict')
      ? 'Use the release and the settings that this installation last ran with.'
      : sqlite
        ? `Check who may read the file. If it is damaged, set it aside and run: ${RESTORE}`
        : 'Start PostgreSQL, or correct FREEHOLD_CATALOG_URL.'
    return { summary, findings: [fault(`The catalog cannot be used. ${describeError(error)}`, mend)] }
  } finally {
    await engines.close()
  }
}
