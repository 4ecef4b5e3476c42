import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { gunzipSync } from 'node:zlib'
import { afterEach, beforeEach, describe, expect, test } from 'vitest'
import { verifyPassword } from '@/platform/auth/passwords'
import { systemContext } from '@/platform/guard/acting-context'
import { startMigration } from '@/platform/migrate/migrate-fleet'
import { finished } from '@/platform/operations/start-operation'
import { EMPTY_QUERY } from '@/platform/query/query'
import { locateTenant, tenantFilesDir } from '@/platform/servers/locate'
import { readSettings } from '@/platform/settings/settings'
import { requireTenant } from '@/platform/tenants/find-tenant'
import { requireUser } from '@/platform/users/users'
import {
  createInstallation,
  createPostgresDatabase,
  ENGINES,
  SERVERS,
  testPostgresUrl,
} from '@/testing/installation'
import { STORED } from '@/testing/stored-fixtures'
import { FORMAT_VERSION } from './format/lines'
import { restoreCatalog } from './restore-catalog'
import { startRestore, startRestoreAsNew } from './restore-tenant'

let installation
beforeEach(
  async () => void (installation = await createInstallation({ env: { FREEHOLD_SECRET: STORED.secret } })),
)
afterEach(() => installation.close())

async function expectStored(acting) {
  const tenant = await requireTenant(acting.platform, STORED.tenant.slug)
  expect(tenant).toMatchObject(STORED.tenant)
  const user = await requireUser(acting.platform, tenant.id, STORED.user.email)
  expect(await verifyPassword(user.passwordHash, STORED.user.password)).toBe(true)
  const jobs = (await systemContext(acting, tenant)).services.jobRepository
  expect([await jobs.get(1), await jobs.count({ ...EMPTY_QUERY, search: 'reparer' })]).toMatchObject([
    STORED.job,
    1,
  ])
  expect((await jobs.create({ name: 'Next' })).id).toBe(3)
}

describe.each(Array.from({ length: FORMAT_VERSION }, (_, index) => `v${index + 1}`))(
  'the files stored in %s',
  (version) => {
    const stored = (name) => join(import.meta.dirname, 'fixtures', version, name)
    const unpack = (name, path) => writeFileSync(path, gunzipSync(readFileSync(stored(name))))

    test('the catalog and the tenant database are migrated and served', async () => {
      const path = join(installation.env.FREEHOLD_DATA_DIR, 'stored.db')
      unpack('catalog.db.gz', path)
      const platform = await installation.secondProcess({ FREEHOLD_CATALOG_URL: `file:${path}` })
      const { location } = await locateTenant(
        platform,
        (await requireTenant(platform, STORED.tenant.slug)).id,
      )
      mkdirSync(tenantFilesDir(platform), { recursive: true })
      unpack('tenant.db.gz', (location as { path: string }).path)
      expect(await finished(startMigration({ platform, actor: 'test' }))).toMatchObject({ failed: [] })
      await expectStored({ platform, actor: 'test' })
    })

    test.each(ENGINES)("the tenant's backup is restored on %s", async (engine) => {
      await installation.tenant(engine)
      await finished(
        startRestoreAsNew(installation, STORED.tenant.slug, stored('tenant.jsonl.gz'), {
          server: SERVERS[engine],
        }),
      )
      await expectStored(installation)
    })

    test("the catalog's backup is restored on PostgreSQL", async () => {
      const env = { FREEHOLD_CATALOG_URL: await createPostgresDatabase(testPostgresUrl()) }
      await restoreCatalog(readSettings({ ...installation.env, ...env }), stored('catalog.jsonl.gz'))
      const acting = { platform: await installation.secondProcess(env), actor: 'test' }
      await finished(
        startRestore(
          acting,
          await requireTenant(acting.platform, STORED.tenant.slug),
          stored('tenant.jsonl.gz'),
        ),
      )
      await expectStored(acting)
    })
  },
)
