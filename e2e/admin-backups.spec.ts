import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { gunzipSync } from 'node:zlib'
import { dirname } from 'node:path'
import { activity, backupRows, typeAndConfirm } from '@/testing/data-console'
import { button, expectText, pressAndConfirm } from '@/testing/operator-console'
import { expect, expectAccessible, test } from '@/testing/playwright'

for (const engine of ['sqlite', 'postgres'] as const) {
  test(`an admin takes a backup, rolls back to it and downloads the data without secrets, on ${engine}`, async ({
    page,
    site,
    openAs,
  }) => {
    const { slug, tenant, controllers, api } = await site.newTenant(engine)
    await controllers.jobs.create({ name: 'Before' })
    await openAs(slug, 'admin', '/admin/backups')
    await expectAccessible(page)
    await button(page, 'Back up now').click()
    await expect(backupRows(page)).toContainText([`admin@${slug}.example`])
    await expect(activity(page)).toContainText('is done')
    await controllers.jobs.create({ name: 'After' })
    const laterKey = await api()

    await page.getByRole('button', { name: /^Roll back to/ }).click()
    await expect(page.getByRole('dialog')).toContainText('Users, passwords, API keys')
    await typeAndConfirm(page, slug, 'Roll back')
    await expect(activity(page)).toContainText(`Restore of ${slug} is done`)
    await expect(backupRows(page)).toContainText(['Before a restore', 'Manual'])
    expect((await laterKey.send('/api/v1/jobs')).json().data).toMatchObject([{ name: 'Before' }])

    await button(page, 'Prepare download').click()
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('link', { name: /^Download/ }).click(),
    ])
    const text = gunzipSync(readFileSync(await download.path())).toString()
    const user = await site.platform.catalog.db.user.findFirst({ where: { realm: tenant.id } })
    expect(text).toContain('"Before"')
    expect(text).toContain(user.email)
    expect(text).not.toContain(user.passwordHash)
    await expectAccessible(page)

    await pressAndConfirm(page.getByRole('button', { name: /^Delete the backup/ }), 'Delete backup')
    await expect(backupRows(page)).toHaveText([/Before a restore/])
  })
}

test("an admin can neither see, roll back to nor delete another tenant's backup", async ({
  page,
  site,
  tenant: { slug },
  openAs,
}) => {
  const other = await site.newTenant()
  const [own, foreign] = [await site.cli(['backup', slug]), await site.cli(['backup', other.slug])]
  await openAs(slug, 'admin', '/admin/backups')
  await expect(backupRows(page)).toHaveCount(1)
  expect(await page.content()).not.toContain(foreign.id)
  await page.route('**/admin/backups', (route) =>
    route.continue({ postData: route.request().postData()?.replace(own.id, foreign.id) }),
  )
  await page.getByRole('button', { name: /^Roll back to/ }).click()
  await typeAndConfirm(page, slug, 'Roll back')
  await expectText(page, 'There is no such backup.')
  await button(page, 'Dismiss').click()
  await pressAndConfirm(page.getByRole('button', { name: /^Delete the backup/ }), 'Delete backup')
  await expectText(page, 'There is no such backup.')
  expect(await site.cli(['backups', 'list', other.slug])).toHaveLength(1)
})

test('why a backup failed is shown to operators only, and the eleventh in an hour is refused', async ({
  page,
  site,
  tenant: { slug, tenant },
  openAs,
}) => {
  const { path } = await site.cli(['backup', slug])
  const dataDir = site.env.FREEHOLD_DATA_DIR
  const admin = await site.signedIn(slug)
  expect((await admin.send('/admin/backups')).text).not.toContain(dataDir)
  const folder = dirname(path)
  rmSync(folder, { recursive: true })
  writeFileSync(folder, 'In the way')
  await openAs(slug, 'admin', '/admin/backups')
  const failed = { realm: tenant.id, state: 'failed' }
  for (let count = 1; count <= 10; count++) {
    await expect(button(page, 'Back up now')).toBeEnabled()
    await button(page, 'Back up now').click()
    await expect.poll(() => site.platform.catalog.db.operation.count({ where: failed })).toBe(count)
  }
  await expect(activity(page)).toContainText('The backup file cannot be written.')
  expect((await admin.send('/admin/backups')).text).not.toContain(dataDir)
  expect((await (await site.operator()).send('/admin/operations/q/state-equals-failed')).text).toContain(
    folder,
  )
  await button(page, 'Back up now').click()
  await expectText(page, 'Too many attempts')
  await expectAccessible(page)
})

test("the consoles' downloads and upload refuse all but their own users", async ({ site, tenant }) => {
  const { slug } = tenant
  const { id, path } = await site.cli(['backup', slug])
  const operator = await site.operator()
  const [admin, member, viewer] = [
    await site.signedIn(slug),
    await site.signedIn(slug, 'member'),
    await site.signedIn(slug, 'viewer'),
  ]
  const [key, neighbour] = [await tenant.api(), await site.signedIn('acme')]
  const statuses = (clients, address, call) =>
    Promise.all(clients.map(async (client) => (await client.send(address, call)).status))

  const stored = `/api/operator/backups/${id}`
  const upload = `/api/operator/restore?slug=${slug}-new`
  const body = readFileSync(path)
  for (const [address, call] of [[stored], [upload, { body }]]) {
    const strangers = [admin, member, key, neighbour].flatMap((client) => [client, client.at(operator.host)])
    expect(await statuses([site.http(null), site.http(slug)], address, call)).toEqual([401, 401])
    expect(await statuses(strangers, address, call)).toEqual(strangers.map(() => 403))
    expect(await statuses([operator.at(admin.host)], address, call)).toEqual([404])
  }
  for (const headers of [{ origin: admin.origin }, { 'sec-fetch-site': 'same-site' }])
    expect((await operator.send(upload, { body, headers })).status).toBe(403)
  const tooLarge = await operator.send(upload, {
    body,
    headers: { 'content-length': '2000000001', connection: 'close' },
  })
  expect([tooLarge.status, tooLarge.json().detail]).toEqual([413, expect.stringContaining('2 GB')])
  expect((await operator.send(stored)).bytes).toEqual(body)
  expect((await operator.send('/api/operator/backups/none')).status).toBe(404)
  expect((await operator.send(upload, { body, headers: { origin: operator.origin } })).status).toBe(202)

  const refused = [member, viewer, key, neighbour.at(admin.host), operator.at(admin.host), operator]
  expect(await statuses([site.http(slug), ...refused, admin], '/api/admin/download')).toEqual([
    401,
    ...refused.map(() => 403),
    404,
  ])
})
