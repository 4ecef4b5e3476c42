import { readdirSync, readFileSync, rmSync, utimesSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { gunzipSync } from 'node:zlib'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { systemContext } from '@/platform/guard/acting-context'
import { addHost } from '@/platform/hosts/custom-hosts'
import { createKey, findKey, revokeKey } from '@/platform/keys/api-keys'
import { finished } from '@/platform/operations/start-operation'
import { EMPTY_QUERY } from '@/platform/query/query'
import { locateTenant, servingDatabase } from '@/platform/servers/locate'
import { deleteTenant } from '@/platform/tenants/delete-tenant'
import { findTenant, requireTenant } from '@/platform/tenants/find-tenant'
import { addUser } from '@/platform/users/users'
import { createInstallation, ENGINES, SERVERS } from '@/testing/installation'
import { laterRelease } from '@/testing/release'
import { signal } from '@/testing/signal'
import { addJobs, jobsOf, startWriters } from '@/testing/writers'
import { backupDir } from './backup-files'
import { findDownload, removeExpiredDownloads, startDownload } from './download-tenant'
import { startRestore, startRestoreAsNew, startRollback } from './restore-tenant'
import { backupPath, listBackups, requireBackup } from './stored-backups'
import { startBackup } from './take-backup'

let installation, platform, db
let copies = 0
beforeAll(async () => {
  installation = await createInstallation()
  platform = installation.platform
  db = platform.catalog.db
  await installation.tenant('postgres')
})
afterAll(() => installation.close())

const backUp = (tenant, options?) => finished(startBackup(installation, tenant, options))
const scratch = (name) => join(platform.settings.FREEHOLD_DATA_DIR, name)

async function restoreAsNew(
  path,
  { acting = installation, server = 'local', slug = `copy-${++copies}` } = {},
) {
  const result = await finished(startRestoreAsNew(acting, slug, path, { server }))
  return { ...(await systemContext(acting, await requireTenant(acting.platform, slug))), result }
}

/** A tenant with a row in each of the catalog's tables that it can have one in. */
async function furnished() {
  const context = await installation.tenant('sqlite', { name: 'Furnished', theme: { brand: '#112233' } })
  const { id: tenantId, slug } = context.tenant
  const user = await addUser(installation, tenantId, {
    email: 'ada@example.test',
    password: 'a long enough password',
  })
  const key = await createKey(installation, context.tenant)
  await addHost(installation, context.tenant, `${slug}.example.test`)
  await db.logo.create({
    data: { tenantId, type: 'image/png', digest: 'd', bytes: Uint8Array.of(0, 255, 7) },
  })
  const clientSecret = platform.secret.seal('the client secret')
  const sso = {
    label: 'Work',
    issuer: 'https://id.example.test',
    clientId: 'c',
    required: false,
    domains: '',
  }
  await db.ssoProvider.create({ data: { tenantId, clientSecret, ...sso } })
  await addJobs(context, 3)
  return { ...context, user, key, clientSecret }
}

describe.each(ENGINES)('from %s', (engine) => {
  test.each(ENGINES)('a new tenant on %s has the same records, search and next id', async (target) => {
    const { tenant, services } = await installation.tenant(engine)
    const job = await services.jobRepository.create({
      name: 'École "☃" 😀\\',
      notes: 'a\nb',
      amount: '1234567890.12',
      urgent: true,
      dueDate: '2024-02-29',
    })
    await services.jobRepository.delete((await services.jobRepository.create({ name: 'Gone' })).id)
    const copy = (await restoreAsNew((await backUp(tenant)).path, { server: SERVERS[target] })).services
      .jobRepository

    expect(await copy.list({ ...EMPTY_QUERY, search: 'ecole' })).toMatchObject({ total: 1 })
    expect(await copy.get(job.id)).toEqual(job)
    expect(await copy.history(job.id)).toEqual(await services.jobRepository.history(job.id))
    expect((await copy.create({ name: 'Next' })).id).toBe(job.id + 2)
  })

  test('a restore in place can change engines, and leaves no database of earlier restores', async () => {
    const context = await installation.tenant(engine)
    await addJobs(context, 2)
    const { path } = await backUp(context.tenant)
    for (const server of [SERVERS[engine], engine === 'sqlite' ? 'pg' : 'local']) {
      await finished(startRestore(installation, context.tenant, path, { server }))
      expect((await servingDatabase(platform, context.tenant.id)).serverName).toBe(server)
    }
    expect((await context.services.jobRepository.create({ name: 'Next' })).id).toBe(3)
    expect(await db.database.count({ where: { tenantId: context.tenant.id } })).toBe(2)
  })

  test('a backup taken during writes holds whole transactions only', async () => {
    const context = await installation.tenant(engine)
    await addJobs(context, 5000)
    const writers = startWriters(context)
    await writers.written()
    const { path } = await backUp(context.tenant)
    await writers.verify()
    const copy = await restoreAsNew(path)
    const history = await copy.unitOfWork.read((tenantDb) =>
      tenantDb.recordChange.findMany({ orderBy: { id: 'asc' } }),
    )
    const alive = [...new Map(history.map(({ recordId, action }) => [recordId, action]))].filter(
      ([, action]) => !action.startsWith('delete'),
    )
    expect([...(await jobsOf(copy)).keys()].filter((id) => id > 5000).sort()).toEqual(
      alive.map(([id]) => id).sort(),
    )
  })

  test('rolling back fails no write, reuses no id, and keeps every replaced write in a backup', async () => {
    const context = await installation.tenant(engine)
    await addJobs(context, 2)
    const { id } = await backUp(context.tenant)
    const mistake = await context.services.jobRepository.create({ name: 'Mistake' })
    const acknowledged = new Map()
    let writing = true
    const writer = (async () => {
      for (let n = 0; writing; n++)
        acknowledged.set((await context.services.jobRepository.create({ name: `n${n}` })).id, `n${n}`)
    })()
    const { previous } = await finished(startRollback(installation, context.tenant, id))
    writing = false
    await writer

    const now = await jobsOf(context)
    const before = await jobsOf(
      await restoreAsNew(backupPath(platform, await requireBackup(platform, previous))),
    )
    expect([now.has(mistake.id), before.has(mistake.id)]).toEqual([false, true])
    expect([...now.keys()].filter((jobId) => before.has(jobId)).sort()).toEqual([1, 2])
    expect(
      [...acknowledged].filter(([jobId, name]) => (now.get(jobId) ?? before.get(jobId)) !== name),
    ).toEqual([])
  })

  test('a backup from an older schema is migrated forward, and one from a newer is refused', async () => {
    const context = await installation.tenant(engine)
    await addJobs(context, 2)
    const env = laterRelease(installation, { '9001_shout': 'UPDATE "Job" SET name = upper(name)' })
    const later = { actor: 'later', platform: await installation.secondProcess(env) }
    const copy = await restoreAsNew((await backUp(context.tenant)).path, {
      acting: later,
      server: SERVERS[engine],
    })
    expect(copy.result.migrated).toEqual(['9001_shout'])
    expect([...(await jobsOf(copy)).values()].sort()).toEqual(['BULK 0', 'BULK 1'])
    await expect(restoreAsNew((await finished(startBackup(later, copy.tenant))).path)).rejects.toThrow(
      'it has migration 9001_shout',
    )
  })

  test('deleting a tenant takes a last backup, which brings it back with its id and keys', async () => {
    const context = await installation.tenant(engine)
    const { id, slug } = context.tenant
    const { key } = await createKey(installation, context.tenant)
    const writers = startWriters(context)
    await writers.written()
    const { backup } = await deleteTenant(installation, context.tenant)
    const { acknowledged } = await writers.stop()
    expect([await findTenant(platform, slug), await db.database.count({ where: { tenantId: id } })]).toEqual([
      null,
      0,
    ])

    const jobs = await jobsOf(await restoreAsNew(backupPath(platform, backup), { slug }))
    expect([...acknowledged].filter(([jobId, name]) => jobs.get(jobId) !== name)).toEqual([])
    expect(await findKey(platform, key)).toMatchObject({ realm: id })
  })
})

test('rolling back restores the look, but no removed user, old password, revoked key or lost feature', async () => {
  const { tenant, user, key } = await furnished()
  const removed = await addUser(installation, tenant.id, { email: 'gone@example.test' })
  const { id } = await backUp(tenant)
  await db.user.delete({ where: { id: removed.id } })
  await db.user.update({ where: { id: user.id }, data: { passwordHash: 'changed' } })
  await revokeKey(installation, tenant, key.id)
  await db.logo.delete({ where: { tenantId: tenant.id } })
  await db.ssoProvider.delete({ where: { tenantId: tenant.id } })
  await db.tenant.update({
    where: { id: tenant.id },
    data: { name: 'Other', theme: {}, features: { devices: false } },
  })
  await finished(startRollback(installation, tenant, id))

  expect(
    await db.tenant.findUnique({ where: { id: tenant.id }, include: { users: true, logo: true, sso: true } }),
  ).toMatchObject({
    name: 'Furnished',
    theme: { brand: '#112233' },
    features: { devices: false },
    users: [{ passwordHash: 'changed' }],
    logo: { bytes: Uint8Array.of(0, 255, 7) },
    sso: null,
  })
  expect(await findKey(platform, key.key)).toBeNull()
})

test("a copy gets the users and settings, and leaves the original's hosts and keys alone", async () => {
  const { tenant, user, key, clientSecret } = await furnished()
  const copy = await restoreAsNew((await backUp(tenant)).path)
  const include = { users: true, keys: true, hosts: true, sso: true }
  expect(await db.tenant.findUnique({ where: { id: copy.tenant.id }, include })).toMatchObject({
    name: 'Furnished',
    users: [{ realm: copy.tenant.id, email: user.email, passwordHash: user.passwordHash }],
    keys: [],
    hosts: [],
    sso: { clientSecret },
  })
  expect(await findKey(platform, key.key)).toMatchObject({ realm: tenant.id })
})

test('another installation takes the tenant whole, but for what its secret cannot read', async () => {
  const { tenant, key } = await furnished()
  const elsewhere = await createInstallation({ catalog: 'postgres' })
  try {
    const copy = await restoreAsNew((await backUp(tenant)).path, { acting: elsewhere, slug: tenant.slug })
    expect(copy.tenant).toMatchObject({
      id: tenant.id,
      theme: { brand: '#112233' },
      hosts: [{ host: `${tenant.slug}.example.test` }],
    })
    expect(copy.result.warnings).toEqual([
      'Left out from SsoProvider: it is encrypted with another FREEHOLD_SECRET.',
      expect.stringContaining(`check what it grants: plan default, host ${tenant.slug}.example.test.`),
    ])
    expect(await findKey(elsewhere.platform, key.key)).toMatchObject({ realm: tenant.id })
    const back = await restoreAsNew((await finished(startBackup(elsewhere, copy.tenant))).path)
    expect((await jobsOf(back)).size).toBe(3)
  } finally {
    await elsewhere.close()
  }
})

test('a download holds the data and no secret, and can be restored', async () => {
  const { tenant, user, key, clientSecret } = await furnished()
  await finished(startDownload(installation, tenant))
  const { path, bytes } = await findDownload(platform, tenant)
  const file = readFileSync(path)
  const text = gunzipSync(file).toString()
  expect(file.length).toBe(bytes)
  expect(text).toContain(user.email)
  const { hash } = await db.apiKey.findUnique({ where: { id: key.id } })
  for (const secret of [user.passwordHash, hash, clientSecret]) expect(text).not.toContain(secret)
  await removeExpiredDownloads(platform)
  utimesSync(path, 0, 0)
  expect(await findDownload(platform, tenant)).toBeNull()
  await removeExpiredDownloads(platform)
  expect(readdirSync(join(backupDir(platform), 'downloads'))).toEqual([])

  writeFileSync(scratch('download'), file)
  const copy = await restoreAsNew(scratch('download'))
  expect(await db.user.findMany({ where: { realm: copy.tenant.id } })).toMatchObject([{ passwordHash: null }])
  expect((await jobsOf(copy)).size).toBe(3)
})

test("a tenant cannot be rolled back to another's backup", async () => {
  const [one, other] = [await installation.tenant(), await installation.tenant()]
  const { id, path } = await backUp(other.tenant)
  await expect(startRollback(installation, one.tenant, id)).rejects.toThrow('no such backup')
  await expect(startRestore(installation, one.tenant, path)).rejects.toThrow('of another tenant')
  expect(await listBackups(platform, one.tenant.id)).toEqual([])
})

test('a tenant whose file is lost can be restored, and is deleted only if told to do without a backup', async () => {
  const [context, doomed] = [await installation.tenant(), await installation.tenant()]
  await addJobs(context, 2)
  const { id } = await backUp(context.tenant)
  for (const { tenant } of [context, doomed])
    rmSync(((await locateTenant(platform, tenant.id)).location as { path: string }).path)
  expect(await finished(startRollback(installation, context.tenant, id))).toMatchObject({ previous: null })
  expect((await jobsOf(context)).size).toBe(2)
  await expect(deleteTenant(installation, doomed.tenant)).rejects.toThrow('its last backup failed')
  expect(await deleteTenant(installation, doomed.tenant, { backup: false })).toEqual({ backup: null })
})

test('settings saved while a restore stops writes are in the backup of what it replaced', async () => {
  const { tenant, unitOfWork } = await installation.tenant()
  const { id } = await backUp(tenant)
  const stopping = signal()
  const lastWrite = unitOfWork.run(async () => {
    await stopping.fired
    await db.tenant.update({ where: { id: tenant.id }, data: { title: 'At the last moment' } })
  })
  const onProgress = ({ step }) => step === 'Stopping writes' && stopping.fire()
  const { previous } = await finished(startRollback(installation, tenant, id, { onProgress }))
  await lastWrite
  const replaced = await restoreAsNew(backupPath(platform, await requireBackup(platform, previous)))
  expect(replaced.tenant.title).toBe('At the last moment')
})

test('rollbacks stop once 50 replaced states are kept', async () => {
  const { tenant } = await installation.tenant()
  const backup = await requireBackup(platform, (await backUp(tenant)).id)
  const data = Array.from({ length: 50 }, (_, n) => ({
    ...backup,
    id: `${backup.id}-${n}`,
    reason: 'before-restore',
  }))
  await db.backup.createMany({ data })
  await expect(startRollback(installation, tenant, backup.id)).rejects.toThrow('50 restores')
})
