import { randomBytes } from 'node:crypto'
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { activity, backupRows, typeAndConfirm } from '@/testing/data-console'
import { button, expectText, field, pressAndConfirm, test } from '@/testing/operator-console'
import { expect, expectAccessible } from '@/testing/playwright'

async function jobNames(site, slug) {
  const reply = await (await site.signedIn(slug)).send('/api/v1/jobs')
  return reply.json().data.map(({ name }) => name)
}

async function choose(row, item) {
  await row.getByRole('button', { name: /^Actions for/ }).click()
  await row.getByText(item, { exact: true }).click()
}

test('a tenant is backed up, restored in place and as a new one, and the backup is deleted', async ({
  page,
  site,
  tenant,
  openConsole,
}) => {
  const { slug, controllers } = tenant
  await site.newTenant('postgres')
  await controllers.jobs.create({ name: 'Before' })
  await openConsole(`/admin/tenants/${slug}/data`)
  await expectText(page, 'No backups yet')
  await button(page, 'Back up now').click()
  await expect(activity(page)).toContainText(`Backup of ${slug} is done`)
  await controllers.jobs.create({ name: 'After' })

  const manual = backupRows(page).filter({ hasText: 'Manual' })
  await choose(manual, 'Restore in place')
  await typeAndConfirm(page, slug, 'Restore')
  await expect(activity(page)).toContainText(`Restore of ${slug} is done`)
  await expect(backupRows(page)).toContainText(['Before a restore', 'Manual'])
  expect(await jobNames(site, slug)).toEqual(['Before'])
  await expectAccessible(page)

  await choose(manual, 'Delete')
  await button(page, 'Delete backup').click()
  await expect(backupRows(page)).toHaveCount(1)

  await choose(backupRows(page), 'Restore as a new tenant')
  await field(page, 'Subdomain').fill('acme')
  await field(page, 'Server').selectOption('pg')
  await button(page, 'Restore').click()
  await expect(field(page, 'Subdomain')).toHaveAttribute('aria-invalid', 'true')
  await expectAccessible(page)
  await field(page, 'Subdomain').fill(`${slug}-copy`)
  await button(page, 'Restore').click()
  await expect(page).toHaveURL(site.url(null, '/admin/operations'))
  await expect(page.getByRole('row', { name: `${slug}-copy` })).toContainText(/Done.*rows on pg/)
  await expectAccessible(page)
  expect(await site.cli(['tenant', 'show', `${slug}-copy`])).toMatchObject({ server: 'pg' })
})

test('a move from SQLite to PostgreSQL shows its progress across a reload, then its pause and old copy', async ({
  page,
  site,
  tenant,
  openConsole,
}) => {
  const { slug, controllers, unitOfWork } = tenant
  await site.newTenant('postgres')
  await controllers.jobs.create({ name: 'Moved' })
  await openConsole(`/admin/tenants/${slug}/data`)
  await button(page, 'Move').click()
  await field(page, 'Server').selectOption('pg')
  await expectAccessible(page)
  // The move cannot get past a write that is still open.
  await unitOfWork.run(async () => {
    await controllers.jobs.create({ name: 'Meanwhile' })
    await button(page, 'Start the move').click()
    await expect(activity(page).getByRole('progressbar')).toBeVisible()
    await page.reload()
    await expect(activity(page).getByRole('progressbar')).toBeVisible()
  })
  await expect(activity(page)).toContainText(/from local to pg\. Writes paused for [\d,]+ ms/)
  await expectText(page, 'pg (PostgreSQL)')
  expect(await jobNames(site, slug)).toEqual(['Moved', 'Meanwhile'])
  await expectAccessible(page)

  await pressAndConfirm(button(page, 'Drop'), 'Drop copy')
  await expect(page.getByText('Old copy on local')).toHaveCount(0)
  await button(page, 'Migrate').click()
  await expect(activity(page)).toContainText('0 migrated, 1 already up to date, 0 failed.')
  await page.getByRole('link', { name: 'See all' }).click()
  await expect(
    page.getByRole('table', { name: 'Operations', exact: true }).locator('tbody tr'),
  ).toContainText(['Migration', 'Move', 'Creation'])
})

test('a downloaded backup of over 10 MB is uploaded again, and a damaged one changes nothing', async ({
  page,
  site,
  tenant,
  openConsole,
}, { outputDir }) => {
  const { slug, unitOfWork } = tenant
  const data = Array.from({ length: 120 }, () => ({
    name: 'Big',
    nameFolded: 'big',
    status: 'open',
    priority: 3,
    urgent: false,
    createdAt: new Date(),
    updatedAt: new Date(),
    notes: randomBytes(100_000).toString('base64'),
  }))
  await unitOfWork.run((db) => db.job.createMany({ data }))
  await site.cli(['backup', slug])
  await openConsole(`/admin/backups/q/search-${slug}`)
  const [download] = await Promise.all([page.waitForEvent('download'), choose(backupRows(page), 'Download')])
  const whole = join(outputDir, download.suggestedFilename())
  await download.saveAs(whole)
  expect(readFileSync(whole).length).toBeGreaterThan(11_000_000)

  async function upload(file) {
    await field(page, 'Backup file').setInputFiles(file)
    await button(page, 'Upload and restore').click()
  }
  await button(page, 'Restore from a file').click()
  await field(page, 'Subdomain').fill(`${slug}-up`)
  await upload({ name: 'notes.gz', mimeType: 'application/gzip', buffer: Buffer.from('Not a backup') })
  await expectText(page, 'That file is not a Freehold backup')
  await expectAccessible(page)
  const cut = join(outputDir, 'cut.gz')
  writeFileSync(cut, readFileSync(whole).subarray(0, 2_000_000))
  await upload(cut)
  await expect(activity(page)).toContainText(/failed.*cut short/)

  const other = await site.newTenant()
  await page.goto(site.url(null, `/admin/tenants/${other.slug}/data`))
  await button(page, 'Restore from a file').click()
  await upload(whole)
  await expectText(page, `Nothing was changed. Type ${other.slug} to confirm.`)
  await page.getByLabel('to confirm').fill(other.slug)
  await upload(whole)
  await expectText(page, `This is a backup of another tenant, ${slug}.`)
  await expectAccessible(page)
  await field(page, 'Allow a backup of another tenant').check()
  await upload(whole)
  await expect(activity(page)).toContainText(`Restore of ${other.slug} is done`)
  const reply = await (await other.api()).send('/api/v1/jobs?pageSize=1')
  expect(reply.json().total).toBe(120)
  await expect.poll(() => readdirSync(join(site.env.FREEHOLD_DATA_DIR, 'uploads'))).toEqual([])
})

test('a deleted tenant comes back from its last backup, and the catalog is backed up', async ({
  page,
  site,
  tenant,
  openConsole,
}) => {
  const { slug, controllers } = tenant
  await controllers.jobs.create({ name: 'Kept' })
  await openConsole(`/admin/tenants/${slug}`)
  await button(page, 'Delete tenant').click()
  await expect(page.getByRole('dialog')).toContainText('A last backup is taken')
  await typeAndConfirm(page, slug, 'Delete for good')
  await expect(page).toHaveURL(site.url(null, '/admin'))

  await page.getByRole('link', { name: 'Backups' }).click()
  await button(page, 'Back up the catalog').click()
  await expect(backupRows(page).first()).toContainText('Catalog')
  await expectAccessible(page)
  await choose(backupRows(page).filter({ hasText: slug }), 'Restore as a new tenant')
  await button(page, 'Restore').click()
  await expect(page.getByRole('row', { name: `Restore ${slug}` })).toContainText('Done')
  await site.platform.catalog.settled()
  expect(await jobNames(site, slug)).toEqual(['Kept'])
})

test('a tenant whose database is lost is named by Migrate all, and is deleted only without a backup', async ({
  page,
  site,
  tenant,
  openConsole,
}) => {
  const { id, slug } = tenant.tenant
  const { db } = site.platform.catalog
  await db.database.updateMany({ where: { tenantId: id }, data: { schemaVersion: '0000_old' } })
  const folder = site.env.FREEHOLD_DATA_DIR
  const database = await db.database.findFirst({ where: { tenantId: id } })
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((file) =>
    file.includes(database.id.replaceAll('-', '')),
  )
  for (const file of files) rmSync(join(folder, file))

  await openConsole('/admin/schema')
  await expect(page.getByRole('table', { name: 'Tenants' }).locator('tbody tr')).toHaveText([
    new RegExp(slug),
  ])
  await button(page, 'Migrate all').click()
  await expect(activity(page)).toContainText(`1 failed.${slug}: `)
  await button(page, 'Check now').click()
  await expect(page.getByRole('row', { name: 'Unreachable' })).toContainText(slug)
  await expectAccessible(page)

  await page.goto(site.url(null, `/admin/tenants/${slug}`))
  await button(page, 'Delete tenant').click()
  await typeAndConfirm(page, slug, 'Delete for good')
  await expectText(page, 'The deletion failed, and nothing was removed')
  await button(page, 'Delete without a backup').click()
  await typeAndConfirm(page, slug, 'Delete for good')
  await expect(page).toHaveURL(site.url(null, '/admin'))
  expect(await db.tenant.count({ where: { id } })).toBe(0)
})

test('a server is drained of its tenants', async ({ page, site, openConsole }) => {
  await site.cli(['server', 'add', 'leaving', process.env.FREEHOLD_TEST_POSTGRES_URL])
  const { slug } = await site.newTenant('sqlite', { server: 'leaving' })
  await openConsole('/admin/servers')
  const row = page.getByRole('row', { name: /^leaving/ })
  await button(row, 'Drain').click()
  await field(page, 'Server').selectOption('local')
  await expectAccessible(page)
  await button(page, 'Start draining').click()
  await expect(activity(page)).toContainText('1 tenant moved, 0 failed.')
  await expect(row).toContainText('0 tenants')
  expect(await site.cli(['tenant', 'show', slug])).toMatchObject({ server: 'local' })
})
