import { cpSync, mkdtempSync } from 'node:fs'
import { join } from 'node:path'
import { afterEach, beforeEach, expect, test } from 'vitest'
import { startBackup } from '@/platform/backup/take-backup'
import { createKey, findKey } from '@/platform/keys/api-keys'
import { finished } from '@/platform/operations/start-operation'
import { createTenant } from '@/platform/tenants/create-tenant'
import { addUser } from '@/platform/users/users'
import { createInstallation, createPostgresDatabase, testPostgresUrl } from '@/testing/installation'
import { runCli } from '@/testing/processes'
import { laterRelease } from '@/testing/release'
import { addJobs, jobsOf } from '@/testing/writers'

let installation, contexts, key
beforeEach(async () => {
  installation = await createInstallation({ env: { FREEHOLD_SECRET: 'the same on every machine' } })
  contexts = [
    await installation.tenant('sqlite', { slug: 'on-file' }),
    await installation.tenant('postgres', { slug: 'on-server' }),
  ]
  for (const context of contexts) await addJobs(context, 2)
  ;({ key } = await createKey(installation, contexts[0].tenant))
  await addUser(installation, 'operator', { email: 'operator@example.test' })
})
afterEach(() => installation.close())

async function succeed(env, ...args) {
  const { status, stdout, stderr } = await runCli({ ...installation.env, ...env }, [...args, '--json'])
  expect(status, stderr).toBe(0)
  return JSON.parse(stdout)
}

async function expectWhole(platform, jobs) {
  for (const [index, { tenant }] of contexts.entries()) {
    const context = { unitOfWork: platform.databases.unitOfWork(tenant.id) }
    await addJobs(context, 1)
    expect((await jobsOf(context)).size).toBe(jobs[index] + 1)
  }
  expect(await findKey(platform, key)).toMatchObject({ realm: contexts[0].tenant.id })
  expect(await platform.catalog.db.user.count({ where: { realm: 'operator' } })).toBe(1)
  await createTenant({ platform, actor: 'test' }, { slug: 'next' })
}

test('an installation is rebuilt from its backup folder and secret, by a later release', async () => {
  const { path } = await succeed({}, 'catalog', 'backup')
  await addJobs(contexts[0], 3)
  for (const { tenant } of contexts) await finished(startBackup(installation, tenant))
  const { FREEHOLD_DATA_DIR: lost } = installation.env
  const env = {
    ...laterRelease(
      installation,
      { '9001_notes': 'CREATE TABLE "Note" (id INTEGER PRIMARY KEY)' },
      'catalog',
    ),
    FREEHOLD_DATA_DIR: mkdtempSync(join(lost, 'machine-')),
  }
  cpSync(join(lost, 'backups'), join(env.FREEHOLD_DATA_DIR, 'backups'), { recursive: true })

  expect(await succeed(env, 'catalog', 'restore', path)).toMatchObject({ warnings: [] })
  expect(await succeed(env, 'rebuild', '--yes')).toMatchObject({
    restored: [{ slug: 'on-file' }],
    intact: 1,
    failed: [],
  })
  await expectWhole(await installation.secondProcess(env), [5, 2])
  expect(await runCli(installation.env, ['catalog', 'restore', path])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('already has tenants'),
  })
})

test('the catalog moves to PostgreSQL, and its file then refuses old and new processes', async () => {
  const url = await createPostgresDatabase(testPostgresUrl())
  expect(await succeed({}, 'catalog', 'move', url, '--yes')).toMatchObject({ warnings: [] })
  await expectWhole(await installation.secondProcess({ FREEHOLD_CATALOG_URL: url }), [2, 2])
  await expect(createKey(installation, contexts[0].tenant)).rejects.toThrow()
  expect(await runCli(installation.env, ['tenant', 'list'])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('has been moved'),
  })
})

test('a tenant is backed up, restored, moved and deleted from the command line', async () => {
  const out = join(installation.env.FREEHOLD_DATA_DIR, 'one.jsonl.gz')
  expect(await succeed({}, 'backup', 'on-file', '--out', out)).toMatchObject({ path: out, rows: 2 })
  expect(await succeed({}, 'restore', 'twin', out, '--server', 'pg')).toMatchObject({
    slug: 'twin',
    server: 'pg',
  })
  expect(await runCli(installation.env, ['restore', 'on-file', out])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('--yes'),
  })
  const { previous } = await succeed({}, 'restore', 'on-file', out, '--yes')
  expect(await succeed({}, 'move', 'twin', '--to', 'local')).toMatchObject({
    from: 'pg',
    rows: 2,
    pauseMs: expect.any(Number),
  })
  expect(await succeed({}, 'copies', 'drop', 'twin', '--yes')).toMatchObject([{ server: 'pg' }])
  const { backup } = await succeed({}, 'tenant', 'delete', 'twin', '--yes')
  expect(await succeed({}, 'backups', 'list')).toMatchObject([
    { path: backup, reason: 'before-delete' },
    { id: previous },
  ])
})
