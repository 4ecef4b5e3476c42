import { chmodSync, existsSync, mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest'
import { application } from '@/application'
import { backupPath, listBackups } from '@/platform/backup/stored-backups'
import { startBackup, startCatalogBackup } from '@/platform/backup/take-backup'
import { withSession } from '@/platform/database/sql-session'
import { announceNode } from '@/platform/nodes/nodes'
import { finished } from '@/platform/operations/start-operation'
import { locateTenant } from '@/platform/servers/locate'
import { databaseName } from '@/platform/servers/server'
import { addServer, setServerOpen } from '@/platform/servers/servers'
import { createTenant } from '@/platform/tenants/create-tenant'
import { freePort } from '@/testing/free-port'
import { createInstallation, createPostgresDatabase, ENGINES, testPostgresUrl } from '@/testing/installation'
import { startPostgres } from '@/testing/postgres-server'
import { runCli } from '@/testing/processes'
import { laterRelease } from '@/testing/release'
import { examine } from './examine'

const SECRET = 'the secret of these tests'
const HOUR_MS = 3_600_000
let postgres, installation, db, dataDir

const onServer = (sql, url = postgres.url) =>
  withSession(installation.platform.engines.session({ engine: 'postgres', url }), (admin) =>
    admin.script(sql),
  )

/** With a PostgreSQL server that holds no other test's databases, and an administrator that is no superuser. */
async function install(options) {
  installation = await createInstallation(options)
  db = installation.platform.catalog.db
  dataDir = installation.env.FREEHOLD_DATA_DIR
  const url = new URL(postgres.url)
  url.username = url.password = `admin_${crypto.randomUUID().slice(0, 8)}`
  await onServer(`CREATE ROLE ${url.username} LOGIN CREATEDB CREATEROLE PASSWORD '${url.password}'`)
  await addServer(installation, { name: 'own', url: url.href })
  return url
}

const tenantOn = (engine, slug = 'one') =>
  createTenant(installation, { slug, server: engine === 'sqlite' ? 'local' : 'own' })

/** Each finding as a line. */
async function found(env) {
  const { checks } = await examine({ ...installation.env, ...env }, application)
  return checks.flatMap(({ name, findings }) =>
    findings.map(({ level, message, mend }) => `${level} ${name}: ${message} ${mend}`),
  )
}

const lines = (...patterns) => patterns.map((pattern) => expect.stringMatching(pattern))

beforeAll(async () => {
  postgres = await startPostgres({ fsync: 'off', max_connections: 50 })
})
afterAll(() => postgres.remove())
afterEach(() => installation.close())

describe.each(ENGINES)('with a %s catalog', (catalog) => {
  test('a sound installation has no findings', async () => {
    await install({ catalog })
    await Promise.all(ENGINES.map((engine) => tenantOn(engine, `on-${engine}`)))
    const { ok, checks } = await examine(installation.env, application)
    expect(checks.filter(({ status }) => status !== 'ok')).toEqual([])
    expect(ok).toBe(true)
  })

  test('a catalog that is behind is reported and not migrated, and one that is ahead is named', async () => {
    await install({ catalog })
    const later = laterRelease(installation, { '9999_more': 'CREATE TABLE more (id INTEGER)' }, 'catalog')
    expect(await found(later)).toEqual(lines(/^fault catalog: .*lacks 9999_more.*freehold migrate/))
    expect(await found()).toEqual([])
    await installation.secondProcess(later)
    expect(await found()).toEqual(lines(/^fault catalog: .*newer than this code.*9999_more/))
  })
})

test('bad settings are named, a misspelt one is pointed out, and so is a folder that is none', async () => {
  await install()
  expect(await found({ PORT: 'eighty' })).toEqual(lines(/^fault settings: PORT must be/))
  expect(await found({ FREEHOLD_SMPT_URL: 'smtp://x', FREEHOLD_ROOT_DOMAIN: 'example.com' })).toEqual(
    lines(/^warning settings: FREEHOLD_SMPT_URL is not a setting/, /^warning settings: No mail/),
  )
  expect(await found({ FREEHOLD_BACKUP_DIR: join(dataDir, 'secret') })).toEqual(
    lines(/^fault settings: FREEHOLD_BACKUP_DIR .*not a folder/),
  )
})

test('a catalog that is missing, empty, damaged or unreachable is reported, and nothing is made', async () => {
  await install()
  const nowhere = join(dataDir, 'nowhere')
  expect(await found({ FREEHOLD_DATA_DIR: nowhere })).toEqual(lines(/^fault catalog: There is no catalog/))
  expect(existsSync(nowhere)).toBe(false)

  const empty = { FREEHOLD_CATALOG_URL: await createPostgresDatabase(testPostgresUrl()) }
  for (let run = 0; run < 2; run++) expect(await found(empty)).toEqual(lines(/There is no catalog/))

  writeFileSync(nowhere, 'not a database'.repeat(100))
  expect(await found({ FREEHOLD_CATALOG_URL: `file:${nowhere}` })).toEqual(
    lines(/not a database.*catalog restore/),
  )

  const down = await found({ FREEHOLD_CATALOG_URL: `postgres://me:hush@127.0.0.1:${await freePort()}/x` })
  expect(down).toEqual(lines(/^fault catalog: .*ECONNREFUSED.*FREEHOLD_CATALOG_URL/))
  expect(down[0]).not.toContain('hush')
})

test('a wrong, exposed or missing secret is reported, and no new one is made', async () => {
  await install()
  await announceNode(installation.platform)
  expect(await found({ FREEHOLD_SECRET: SECRET })).toEqual(
    lines(
      /^fault secret: .*the server own/,
      /^fault secret: Another secret/,
      /^fault servers: .*secret first/,
    ),
  )
  chmodSync(join(dataDir, 'secret'), 0o644)
  expect(await found()).toEqual(process.platform === 'win32' ? [] : lines(/^warning secret: .*chmod 600/))
  rmSync(join(dataDir, 'secret'))
  expect(await found()).toEqual(lines(/^fault secret: .*is missing/))
  expect(readdirSync(dataDir)).not.toContain('secret')
})

test('a server that cannot be used is one fault, and not one for each of its tenants', async () => {
  const { username } = await install()
  await tenantOn('postgres')
  await onServer(`ALTER ROLE ${username} NOCREATEDB`)
  expect(await found()).toEqual(lines(/^fault servers: The server own .*needs CREATEDB/))
  await onServer(`ALTER ROLE ${username} NOLOGIN`)
  await setServerOpen(installation, 'local', false)
  expect(await found()).toEqual(
    lines(/^fault servers: .*not permitted to log in/, /^warning servers: No server is open/),
  )
})

describe.each(ENGINES)('a tenant on %s', (engine) => {
  test('is reported when its schema is behind or ahead', async () => {
    await install()
    const { location } = await locateTenant(installation.platform, (await tenantOn(engine)).id)
    const later = laterRelease(installation, { '9999_more': 'CREATE TABLE more (id INTEGER)' })
    expect(await found(later)).toEqual(lines(/^fault schemas: Behind.*: one\. Run: freehold migrate/))
    await withSession(installation.platform.engines.session(location), (session) =>
      session.run(`UPDATE _prisma_migrations SET migration_name = '9999_more'`),
    )
    expect(await found()).toEqual(lines(/^fault schemas: one is refused.*9999_more/))
  })

  test('is missing, and its database stray, once that has another name', async () => {
    await install()
    const { location, databaseId } = await locateTenant(installation.platform, (await tenantOn(engine)).id)
    const [name, other] = [databaseName(databaseId), databaseName(crypto.randomUUID())]
    if (engine === 'sqlite') renameSync(location.path, location.path.replace(name, other))
    else await onServer(`ALTER DATABASE ${name} RENAME TO ${other}`)
    const findings = await found()
    if (engine === 'postgres') await onServer(`DROP DATABASE ${other}`)
    expect(findings).toEqual(
      lines(
        `^fault databases: one is down: its database ${name} .*rebuild`,
        `^fault databases: .*not know.*${other}`,
      ),
    )
  })
})

test("a missing role and a stray one are reported, but not another administrator's", async () => {
  await install()
  const { databaseId } = await locateTenant(installation.platform, (await tenantOn('postgres')).id)
  const [name, stray, foreign] = [databaseId, crypto.randomUUID(), crypto.randomUUID()].map(databaseName)
  await onServer(`ALTER ROLE ${name} RENAME TO ${stray}; CREATE ROLE ${foreign} ROLE postgres`)
  const findings = await found()
  await onServer(`DROP DATABASE ${name}`)
  expect(findings).toEqual(lines(`its role ${name} is missing`, `the role ${stray} on own.*DROP ROLE`))
})

test('a package that is gone and a binding that resolves to nothing are reported', async () => {
  await install()
  const [one, two] = [await tenantOn('sqlite'), await tenantOn('sqlite', 'two')]
  await db.tenant.update({ where: { id: one.id }, data: { package: 'gone' } })
  await db.tenant.update({
    where: { id: two.id },
    data: { bindings: { services: { lost: 'x' }, views: {} } },
  })
  expect(await found()).toEqual(
    lines(
      /^fault bindings: one is down.*gone.*--no-package/,
      /^fault bindings: two binds lost.*binding unset/,
    ),
  )
})

test('an operation without its process is reported and left as it is, and a very long one is pointed out', async () => {
  await install()
  const data = {
    ...{
      id: 'stuck',
      kind: 'move',
      realm: 'r',
      subject: 'one',
      actor: 'test',
      state: 'running',
      step: 'Copying',
    },
    ...{ owner: 'o', machine: 'elsewhere', pid: 7, notes: {}, startedAt: new Date(Date.now() - 7 * HOUR_MS) },
  }
  const stuck = await db.operation.create({ data: { ...data, heartbeatAt: new Date(0) } })
  expect(await found()).toEqual(lines(/^fault operations: The move operation on one.*lost its process/))
  expect(await db.operation.findUnique({ where: { id: 'stuck' } })).toEqual(stuck)
  await db.operation.update({ where: { id: 'stuck' }, data: { heartbeatAt: new Date(Date.now() + HOUR_MS) } })
  expect(await found()).toEqual(lines(/^warning operations: .*stop process 7 on elsewhere/))
})

test('backups that are absent, old, lost or off are reported', async () => {
  await install()
  const tenant = await tenantOn('sqlite')
  const longAgo = { data: { createdAt: new Date(Date.now() - 49 * HOUR_MS) } }
  await db.tenant.updateMany(longAgo)
  expect(await found()).toEqual(lines(/^fault backups: .*48 hours: the catalog \(never\), one \(never\)/))
  await finished(startBackup(installation, tenant))
  await finished(startCatalogBackup(installation))
  expect(await found()).toEqual([])
  await db.backup.updateMany({ where: { realm: tenant.id }, ...longAgo })
  expect(await found()).toEqual(lines(/^fault backups: .*48 hours: one \(\d{4}-/))
  rmSync(backupPath(installation.platform, (await listBackups(installation.platform, tenant.id))[0]))
  expect(await found({ FREEHOLD_BACKUP_HOURS: '0' })).toEqual(
    lines(/^warning backups: .*off/, /^fault backups: The newest backup of one is missing/),
  )
})

test('SQLite is a fault once running nodes do not share one data folder', async () => {
  await install({ env: { FREEHOLD_SECRET: SECRET, FREEHOLD_MAX_CONNECTIONS: '5' } })
  await announceNode(installation.platform)
  await announceNode(await installation.secondProcess({ PORT: '3001' }))
  expect(await found()).toEqual([])

  const elsewhere = join(dataDir, 'elsewhere')
  mkdirSync(elsewhere)
  const env = { FREEHOLD_DATA_DIR: elsewhere, FREEHOLD_CATALOG_URL: `file:${join(dataDir, 'catalog.db')}` }
  const apart = await installation.secondProcess(env)
  await announceNode(apart)
  const catalogFault = /^fault nodes: The catalog is a SQLite file.*catalog move/
  expect(await found()).toEqual(lines(catalogFault, /^fault nodes: New tenants.*server close local/))
  await tenantOn('sqlite')
  expect(await found()).toEqual(lines(catalogFault, /^fault nodes: On SQLite: one\..*server drain local/))
  await db.node.updateMany({ data: { seenAt: new Date(0) } })
  expect(await found()).toEqual([])
})

test("the budgets of all running nodes together are held against the server's max_connections", async () => {
  await install()
  expect(await found({ FREEHOLD_MAX_CONNECTIONS: '48' })).toEqual(
    lines(/^fault connections: 1 node may open 48 connections to own, which allows 47/),
  )
  for (const PORT of ['3001', '3002']) await announceNode(await installation.secondProcess({ PORT }))
  expect(await found()).toEqual(lines(/^warning connections: During backups.* 2 nodes may open 48/))
  await announceNode(installation.platform)
  expect(await found()).toEqual(lines(/^fault connections: 3 nodes may open 60/))
})

test('the command exits 0 on warnings, and 1 on a fault with the whole report', async () => {
  await install()
  const warned = await runCli({ ...installation.env, FREEHOLD_BACKUP_HOURS: '0' }, ['doctor'])
  expect(warned).toMatchObject({ status: 0, stdout: expect.stringContaining('WARNING (backups)') })
  const { status, stdout, stderr } = await runCli({ ...installation.env, PORT: 'x' }, ['doctor', '--json'])
  expect([status, stderr]).toEqual([1, expect.stringContaining('freehold: Found 1 fault.')])
  expect(JSON.parse(stdout).checks.slice(0, 2)).toMatchObject([{ status: 'fault' }, { status: 'skipped' }])
})
