import { createHash } from 'node:crypto'
import { readFileSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { gunzipSync, gzipSync } from 'node:zlib'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { finished } from '@/platform/operations/start-operation'
import { servingDatabase } from '@/platform/servers/locate'
import { deleteTenant } from '@/platform/tenants/delete-tenant'
import { createInstallation, ENGINES } from '@/testing/installation'
import { addJobs, jobsOf } from '@/testing/writers'
import { findDownload, startDownload } from './download-tenant'
import { startRestore, startRestoreAsNew } from './restore-tenant'
import { listBackups } from './stored-backups'
import { startBackup } from './take-backup'

const installation = await createInstallation()
const { platform } = installation
const { db } = platform.catalog
afterAll(() => installation.close())

const backUp = (tenant, options?) => finished(startBackup(installation, tenant, options))
const scratch = (name) => join(platform.settings.FREEHOLD_DATA_DIR, name)

describe('a bad file changes nothing', () => {
  let context, good
  beforeAll(async () => {
    context = await installation.tenant()
    await addJobs(context, 3000)
    const { path } = await backUp(context.tenant, { out: scratch('good') })
    expect(statSync(path).mode & 0o077).toBe(0)
    good = readFileSync(path)
  })
  const edited = (edit) => () => gzipSync(edit(gunzipSync(good).toString()))

  test.each([
    ['cut in half', () => good.subarray(0, good.length >> 1), 'cut short'],
    ['without its last byte', () => good.subarray(0, -1), 'cut short'],
    [
      'with a flipped bit',
      () => good.map((byte, at) => (at === good.length >> 1 ? byte ^ 1 : byte)),
      'damaged',
    ],
    ['with an edited row', edited((text) => text.replace('bulk 77', 'bulk 78')), 'altered'],
    ['without its last line', edited((text) => text.replace(/\{"sha256.*\n$/, '')), 'cut short'],
    ['of a later format', edited((text) => text.replace('"version":1', '"version":2')), 'format version 2'],
    ['empty', () => Buffer.alloc(0), /not a Freehold backup|cut short/],
    ['some text', () => Buffer.from('name,status\n'), 'not a Freehold backup'],
    ['some other gzip file', () => gzipSync('name,status\n'), 'not a Freehold backup'],
  ])('%s', async (_, make, cause) => {
    const before = await servingDatabase(platform, context.tenant.id)
    writeFileSync(scratch('bad'), make())
    await expect(finished(startRestore(installation, context.tenant, scratch('bad')))).rejects.toThrow(cause)
    expect(await db.database.findMany({ where: { tenantId: context.tenant.id } })).toMatchObject([
      { id: before.id, hold: null },
    ])
  })
})

test("a download rewritten to claim a deleted tenant's id does not get that tenant's backups", async () => {
  const [{ tenant: own }, { tenant: deleted }] = [await installation.tenant(), await installation.tenant()]
  await deleteTenant(installation, deleted)
  await finished(startDownload(installation, own))
  const lines = gunzipSync(readFileSync((await findDownload(platform, own)).path))
    .toString()
    .replace(/\{"sha256.*\n$/, '')
    .replaceAll(own.id, deleted.id)
    .replaceAll(own.slug, 'claimant')
  const sha256 = createHash('sha256').update(lines).digest('hex')
  writeFileSync(scratch('rewritten'), gzipSync(`${lines}${JSON.stringify({ sha256 })}\n`))

  const { id, warnings } = await finished(startRestoreAsNew(installation, 'claimant', scratch('rewritten')))
  expect(await listBackups(platform, id)).toEqual([])
  expect(warnings).toEqual([expect.stringContaining('check what it grants')])
})

test.each(ENGINES)(
  'the backup of a database changed by hand is refused, and can be salvaged, on %s',
  async (engine) => {
    const context = await installation.tenant(engine)
    await addJobs(context, 3)
    const before = await jobsOf(context)
    await context.unitOfWork.bulk((session) =>
      session.script(`CREATE TABLE "Spare" (id integer PRIMARY KEY); INSERT INTO "Spare" VALUES (1);
      ALTER TABLE "Job" ADD COLUMN extra text DEFAULT 'by hand'`),
    )
    const { path } = await backUp(context.tenant)
    const restore = (options?) => finished(startRestore(installation, context.tenant, path, options))
    await expect(restore()).rejects.toThrow('that the migrations do not create')
    expect((await restore({ salvage: true })).warnings.toSorted()).toEqual([
      'Left out Job.extra, which the migrations do not create.',
      'Left out Spare, which the migrations do not create.',
    ])
    expect(await jobsOf(context)).toEqual(before)
  },
)
