import { existsSync } from 'node:fs'
import { mkdir } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import type { Report } from '@/platform/copy/rows'
import type { Location } from '@/platform/database/driver'
import { Engines } from '@/platform/database/engines'
import { applyMigrations } from '@/platform/database/migration-runner'
import { migrationsFolder, readMigrations, type Migration } from '@/platform/database/migrations'
import { withSession, type Engine, type SqlSession } from '@/platform/database/sql-session'
import { refuseMoved } from '@/platform/catalog/moved-catalog'
import { catalogLocation } from '@/platform/catalog/open-catalog'
import { Problem } from '@/platform/errors/problem'
import { closeToOtherRoles } from '@/platform/servers/servers'
import { loadSecret } from '@/platform/settings/secret'
import type { Settings } from '@/platform/settings/settings'
import { secretId } from './backup-files'
import { migrationsOf } from './backup-migrations'
import { loadBackup } from './format/load-backup'
import { checkBackup } from './format/read-backup'

/**
 * A database that was being built may have been put to use since. Sign-ins and links may
 * have been ended.
 */
const FORGET_THE_MOMENT = `DELETE FROM "Operation" WHERE "lock" IS NOT NULL; DELETE FROM "Database" WHERE state = 'building';
  UPDATE "Database" SET hold = NULL; DELETE FROM "Login"; DELETE FROM "Token"`

export interface CatalogRestoreResult {
  takenAt: string
  rows: number
  warnings: string[]
}

async function checkUnused(session: SqlSession): Promise<void> {
  await refuseMoved(session)
  const used = await session.query('SELECT 1 FROM "Tenant" UNION ALL SELECT 1 FROM "User" LIMIT 1')
  if (used.length > 0)
    throw new Problem(
      'conflict',
      'That catalog already has tenants or users. Nothing was changed; give an empty one.',
    )
}

/** Fills an unused catalog from a backup, in one transaction. Opening it then migrates it. */
export async function loadCatalog(
  engines: Engines,
  settings: Settings,
  location: Location,
  path: string,
  { report, afterwards }: { report: Report; afterwards?: string },
): Promise<CatalogRestoreResult> {
  const { header, sha256 } = await checkBackup(path, report)
  if (header.tenant)
    throw new Problem(
      'invalid',
      `That is a backup of the tenant ${header.tenant.slug}. Use freehold restore.`,
    )
  const known = (engine: Engine): Migration[] =>
    readMigrations(migrationsFolder(settings.FREEHOLD_PROJECT_DIR, 'catalog', engine))
  const migrations = migrationsOf(header, known, location.engine)
  const create = location.engine === 'sqlite' && !existsSync(location.path)
  if (create) await mkdir(dirname(location.path), { recursive: true, mode: 0o700 })

  const closed = await withSession(engines.session(location, { create }), async (session) => {
    await applyMigrations(session, migrations, {
      async after() {
        await checkUnused(session)
        await loadBackup(session, path, sha256, report)
        if (afterwards) await session.script(afterwards)
      },
    })
    return session.engine === 'sqlite' || closeToOtherRoles(session)
  })
  const warnings = closed
    ? []
    : [
        "Any role may connect to the catalog's database. As its owner, run REVOKE CONNECT ON DATABASE … FROM PUBLIC.",
      ]
  await mkdir(settings.FREEHOLD_DATA_DIR, { recursive: true, mode: 0o700 })
  if (header.secretId !== secretId(loadSecret(settings)))
    warnings.push(
      'The backup was taken with another FREEHOLD_SECRET. Until that one is set, no PostgreSQL server or single sign-on can be reached.',
    )
  return { takenAt: header.createdAt, rows: header.rows, warnings }
}

/** Restores the catalog that the settings name, which must be missing or unused. No platform may have it open. */
export async function restoreCatalog(
  settings: Settings,
  path: string,
  report: Report = () => undefined,
): Promise<CatalogRestoreResult> {
  const location = catalogLocation(settings)
  const workerScript = join(settings.FREEHOLD_PROJECT_DIR, 'generated', 'sqlite-worker.js')
  const engines = new Engines({
    workerScript,
    maxConnections: settings.FREEHOLD_MAX_CONNECTIONS,
    catalog: location,
  })
  try {
    return await loadCatalog(engines, settings, location, path, { report, afterwards: FORGET_THE_MOMENT })
  } finally {
    await engines.close()
  }
}
