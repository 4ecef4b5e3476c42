// Writes the stored catalog, tenant database and backups of the current format version, which later releases must open.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, relative } from 'node:path'
import { gzipSync } from 'node:zlib'
import { application } from '@/application'
import { projectDir } from '@/bin/project.js'
import { catalogSource } from '@/platform/backup/backup-files'
import { FORMAT_VERSION } from '@/platform/backup/format/lines'
import { writeBackup } from '@/platform/backup/format/write-backup'
import { startBackup } from '@/platform/backup/take-backup'
import { withSession } from '@/platform/database/sql-session'
import { systemContext } from '@/platform/guard/acting-context'
import { openPlatform } from '@/platform/open-platform'
import { finished } from '@/platform/operations/start-operation'
import { locateTenant } from '@/platform/servers/locate'
import { readSettings } from '@/platform/settings/settings'
import { createTenant } from '@/platform/tenants/create-tenant'
import { addUser } from '@/platform/users/users'
import { STORED } from '@/testing/stored-fixtures'

const folder = join(projectDir, 'platform', 'backup', 'fixtures', `v${FORMAT_VERSION}`)
const dataDir = mkdtempSync(join(tmpdir(), 'freehold-fixtures-'))
const settings = readSettings({
  FREEHOLD_PROJECT_DIR: projectDir,
  FREEHOLD_DATA_DIR: dataDir,
  FREEHOLD_SECRET: STORED.secret,
})
const platform = await openPlatform(settings, application)
try {
  const acting = { platform, actor: 'fixtures' }
  const tenant = await createTenant(acting, STORED.tenant)
  await addUser(acting, tenant.id, STORED.user)
  const jobs = (await systemContext(acting, tenant)).services.jobRepository
  await jobs.create(STORED.job)
  await jobs.delete((await jobs.create({ name: 'Deleted' })).id)

  rmSync(folder, { recursive: true, force: true })
  mkdirSync(folder, { recursive: true })
  await finished(startBackup(acting, tenant, { out: join(folder, 'tenant.jsonl.gz') }))
  // The records of operations name the machine and paths that they ran with.
  await platform.catalog.db.operation.deleteMany()
  const { location: catalog, contents } = catalogSource(platform)
  await withSession(platform.engines.session(catalog), (session) =>
    writeBackup(session, join(folder, 'catalog.jsonl.gz'), contents, () => undefined),
  )
  const databases = { catalog, tenant: (await locateTenant(platform, tenant.id)).location }
  for (const [name, location] of Object.entries(databases)) {
    const copy = join(dataDir, `${name}.copy`)
    await withSession(platform.engines.session(location), (session) => session.run('VACUUM INTO $1', [copy]))
    await withSession(platform.engines.session({ engine: 'sqlite', path: copy }), (session) =>
      session.script('PRAGMA journal_mode = WAL'),
    )
    writeFileSync(join(folder, `${name}.db.gz`), gzipSync(readFileSync(copy)))
  }
  console.log(`Wrote ${relative(projectDir, folder)}.`)
} finally {
  await platform.close()
  rmSync(dataDir, { recursive: true })
}
