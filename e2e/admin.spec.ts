import { expect, expectAccessible, test } from '@/testing/playwright'

const svg = (inside = '') =>
  Buffer.from(
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 8 8"><circle cx="4" cy="4" r="4" fill="teal"/>${inside}</svg>`,
  )
const file = (buffer, name = 'logo.svg', mimeType = 'image/svg+xml') => ({ name, mimeType, buffer })
const button = (page, name) => page.getByRole('button', { name, exact: true })

test('the console is for admins, and its overview leads to each part', async ({ page, site, openAs }) => {
  const member = await site.signedIn('acme', 'member')
  for (const part of ['', '/look', '/features', '/hosts', '/keys', '/audit', '/audit/records'])
    expect((await member.send(`/admin${part}`)).status, part).toBe(403)
  expect((await member.send('/dashboard')).text).not.toContain('/admin/look')

  await openAs('acme', 'admin', '/admin')
  await expect(page.getByRole('link', { name: 'Overview' })).toHaveAttribute('aria-current', 'page')
  await expect(page.getByText('Signed in by password').first()).toBeVisible()
  await expectAccessible(page)
  await page.getByRole('link', { name: /Features on/ }).click()
  await expect(page.getByRole('heading', { name: 'Features' })).toBeVisible()
})

test('a look is previewed, warned about and saved', async ({ page, tenant, openAs }) => {
  await openAs(tenant.slug, 'admin', '/admin')
  await page.getByRole('link', { name: 'Look', exact: true }).click()
  const preview = page.getByRole('img', { name: 'Preview' })
  const brand = page.getByLabel('Brand colour', { exact: true })
  await page.getByLabel('Name', { exact: true }).fill('Sunny & <Co>')
  await page.getByLabel('Title').fill('Sunny portal')
  await page.getByLabel('Font', { exact: true }).selectOption('Georgia')
  await brand.fill('#FFDD00')
  await expect(preview.getByText('New record')).toHaveCSS('background-color', 'rgb(255, 221, 0)')
  await expect(preview).toContainText('Sunny & <Co>')
  await expect(page.getByText('The brand colour on white is 1.3:1')).toBeVisible()
  await expect(page.locator('#sidebar')).toHaveCSS('background-color', 'rgb(36, 87, 143)')
  await expectAccessible(page)

  await brand.fill('red;}body{display:none')
  await button(page, 'Save').click()
  await expect(page.getByText('Give a colour as #RRGGBB')).toBeVisible()
  await expect(page.getByLabel('Font', { exact: true })).toHaveValue('Georgia')

  await brand.fill('#504')
  await expect(page.getByText('Low contrast')).toBeHidden()
  await button(page, 'Save').click()
  await expect(page.locator('#sidebar')).toHaveCSS('background-color', 'rgb(85, 0, 68)')
  await expect(page.locator('body')).toHaveCSS('font-family', /Georgia/)
  await expect(page).toHaveTitle('Look · Sunny portal')
  await brand.fill('#000')
  await button(page, 'Discard changes').click()
  await expect(brand).toHaveValue('#550044')
})

test('a logo is checked, served in a sandbox and removed', async ({ page, site, tenant, openAs }) => {
  await openAs(tenant.slug, 'admin', '/admin')
  await page.getByRole('link', { name: 'Look', exact: true }).click()
  const input = page.getByLabel('Logo', { exact: true })
  await input.setInputFiles(file(Buffer.alloc(2_000_000), 'big.png', 'image/png'))
  await expect(page.getByText('at most 500 kB')).toBeVisible()
  await input.setInputFiles(file(Buffer.from('<html>'), 'page.png', 'image/png'))
  await expect(page.getByText('That file is not a PNG')).toBeVisible()
  await input.setInputFiles(file(svg('<script>document.title = "ran"</script>')))
  await expect(button(page, 'Remove logo')).toBeVisible()
  await button(page, 'Save').click()
  await expect(page.getByText('That SVG holds script')).toBeVisible()

  await input.setInputFiles(file(svg()))
  await button(page, 'Save').click()
  await expect(page.locator('#sidebar img')).toHaveAttribute('src', /^\/content\/logo\?v=/)
  await expect(page.locator('#sidebar img')).not.toHaveJSProperty('naturalWidth', 0)
  await expectAccessible(page)

  const visitor = site.http(tenant.slug)
  const { headers, bytes } = await visitor.send('/content/logo')
  expect(bytes).toEqual(svg())
  expect(headers).toMatchObject({ 'content-type': 'image/svg+xml', 'x-content-type-options': 'nosniff' })
  expect(headers['content-security-policy']).toMatch(/^default-src 'none';.*sandbox$/)
  expect((await visitor.send('/content/logo', { headers: { 'if-none-match': headers.etag } })).status).toBe(
    304,
  )
  for (const spelling of ['/content/%6cogo', '/content/logo/', '/content/./logo'])
    expect((await visitor.send(spelling)).bytes, spelling).not.toEqual(svg())
  expect((await site.http('acme').send('/content/logo')).status).toBe(404)

  await button(page, 'Remove logo').click()
  await button(page, 'Save').click()
  await expect(page.locator('#sidebar img')).toHaveCount(0)
  expect((await visitor.send('/content/logo')).status).toBe(404)
})

test('script in a logo would not run even if it were stored and opened directly', async ({
  page,
  site,
  tenant,
  browserErrors,
}) => {
  const { id } = tenant.tenant
  const bytes = svg('<script>document.documentElement.setAttribute("id", "ran")</script>')
  await site.platform.catalog.change(id, (db) =>
    db.logo.create({ data: { tenantId: id, type: 'image/svg+xml', digest: 'd', bytes } }),
  )
  await site.platform.catalog.settled()
  await page.goto(site.url(tenant.slug, '/content/logo'))
  expect(
    await page.evaluate(() => [document.documentElement.localName, document.documentElement.id, origin]),
  ).toEqual(['svg', '', 'null'])
  expect(browserErrors.splice(0).join()).toContain('Blocked script execution')
})

test('features are switched within what is allowed, and sign-in stays on', async ({
  page,
  site,
  tenant,
  openAs,
}) => {
  await site.cli(['feature', 'disable', tenant.slug, 'devices'])
  await openAs(tenant.slug, 'admin', '/admin/features')
  const toggle = (name) => page.getByRole('switch', { name, exact: true })
  await toggle('Jobs').click()
  await expect(page.getByRole('link', { name: 'Jobs' })).toBeHidden()
  await expect(toggle('Jobs: Export')).toBeDisabled()
  expect((await (await site.signedIn(tenant.slug)).send('/jobs')).status).toBe(404)
  await toggle('Jobs').click()
  await expect(page.getByRole('link', { name: 'Jobs' })).toBeVisible()
  await expect(toggle('Devices')).toBeDisabled()
  await expect(page.getByText('Turned off by the operator')).toBeVisible()

  await toggle('Accounts').click()
  await expect(page.getByText('nobody could sign in')).toBeVisible()
  await expect(toggle('Accounts')).toBeChecked()
  await expectAccessible(page)
})

test('a key is shown once, tells of its last use and can be revoked', async ({
  page,
  site,
  tenant,
  openAs,
}) => {
  await openAs(tenant.slug, 'admin', '/admin/keys')
  await expect(page.getByText('No keys yet')).toBeVisible()
  await button(page, 'New key').click()
  await button(page, 'Create key').click()
  await expect(page.getByText('This is required.')).toBeVisible()
  await page.getByRole('dialog').getByLabel('Name').fill('Reporting')
  await page.getByRole('dialog').getByLabel('Role').selectOption('viewer')
  await button(page, 'Create key').click()
  const key = await page.getByRole('textbox', { name: 'API key', exact: true }).inputValue()
  await expectAccessible(page)
  await button(page, 'Done').click()

  const row = page.getByRole('row', { name: /Reporting/ })
  await expect(row).toContainText(/Viewer.*Never.*Active/)
  const call = () =>
    site.http(tenant.slug).send('/api/v1/jobs', { headers: { authorization: `Bearer ${key}` } })
  expect((await call()).status).toBe(200)
  await expect(async () => {
    await page.reload()
    expect(await row.textContent()).not.toContain('Never')
  }).toPass()
  expect(await page.content()).not.toContain(key)
  await expectAccessible(page)

  await button(page, 'Revoke Reporting').click()
  await button(page.getByRole('dialog'), 'Revoke').click()
  await expect(row).toContainText('Revoked')
  expect((await call()).status).toBe(401)
})

test('the audit log is searched, and a change leads to its record', async ({
  page,
  site,
  tenant,
  openAs,
}) => {
  const { jobs } = tenant.controllers
  const job = await jobs.create({ name: 'Mend the roof' })
  await jobs.edit(job.id, { status: 'done' })
  await jobs.delete((await jobs.create({ name: 'A mistake' })).id)
  await openAs(tenant.slug, 'admin', '/admin/audit')
  await expect(page.getByRole('row').nth(1)).toContainText('Signed in by password')
  await expectAccessible(page)
  await page.getByRole('searchbox').fill('added viewer')
  await expect(page).toHaveURL(/\/admin\/audit\/q\/search-/)
  await expect(page.getByRole('row')).toHaveCount(2)

  await page.getByRole('link', { name: 'Record changes' }).click()
  await expect(page.getByRole('row', { name: /delete/ })).toContainText('A mistake')
  await expect(page.getByRole('link', { name: 'Job 2' })).toHaveCount(0)
  await expectAccessible(page)
  await page.getByRole('searchbox').fill('update')
  await expect(page.getByRole('row')).toHaveCount(2)
  await expect(page.getByRole('row').nth(1)).toContainText('Status: Open → Done')
  await page.getByRole('link', { name: 'Job 1' }).click()
  await expect(page).toHaveURL(site.url(tenant.slug, `/jobs/${job.id}`))
})
