import { startMailServer, type MailServer } from '@/testing/mail-server'
import { test as base, expect, expectAccessible, PASSWORD, startSite } from '@/testing/playwright'

const test = base.extend<object, { mail: MailServer }>({
  mail: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's dependencies from this pattern.
    async ({}, provide) => {
      const mail = await startMailServer()
      await provide(mail)
      await mail.close()
    },
    { scope: 'worker' },
  ],
  site: [
    async ({ mail }, provide) => {
      const site = await startSite({ env: { FREEHOLD_SMTP_URL: mail.url } })
      await provide(site)
      await site.close()
    },
    { scope: 'worker', timeout: 180_000 },
  ],
})

const button = (within, name) => within.getByRole('button', { name, exact: true })

async function linkSentTo(mail, address) {
  await expect.poll(() => mail.to(address).length).toBe(1)
  return mail.to(address)[0].link
}

async function askForLink(page, address) {
  await button(page, 'Send the link').waitFor()
  await page.getByLabel('Email').fill(address)
  await button(page, 'Send the link').click()
}

test('an invitation goes by mail, and the admin is not shown its link', async ({
  page,
  mail,
  tenant,
  openAs,
}) => {
  await openAs(tenant.slug, 'admin', '/admin/users')
  await button(page, 'Invite user').click()
  await page.getByRole('dialog').getByLabel('Email').fill('invited@example.com')
  await button(page, 'Invite').click()
  await expect(page.getByText('Sent a link to invited@example.com.')).toBeVisible()
  await expect(page.getByRole('dialog')).toHaveCount(0)
  await page.goto(await linkSentTo(mail, 'invited@example.com'))
  await expect(page.getByText('You will sign in as invited@example.com.')).toBeVisible()
})

for (const { slug, email, start } of [
  { slug: 'acme', email: 'member@acme.example', start: '/dashboard' },
  { slug: null, email: 'operator@freehold.example', start: '/admin' },
]) {
  test(`${email} replaces a forgotten password by a link on the catalog's host`, async ({
    page,
    site,
    mail,
  }) => {
    await page.goto(slug ? site.url(slug, '/login') : site.url('www', '/login'))
    await page.getByRole('link', { name: 'Forgot your password?' }).click()
    await askForLink(page, email)
    await expect(page.getByText('If that address has an account')).toBeVisible()
    await expectAccessible(page)

    const link = await linkSentTo(mail, email)
    expect(link).toContain(site.url(slug, '/login/reset?token='))
    await page.goto(link)
    await expectAccessible(page)
    await page.getByLabel('Password').fill('a newer password')
    await button(page, 'Save and sign in').click()
    await expect(page).toHaveURL(site.url(slug, start))
    await page.getByRole('button', { name: /Account menu/ }).click()
    await page.getByRole('link', { name: 'Your account' }).click()
    await expect(page.getByText(`You sign in as ${email}.`)).toBeVisible()
    await expectAccessible(page)
    await expect(site.http(slug).signIn(email, PASSWORD)).rejects.toThrow('do not match')
  })
}

test('registration exists only where it is on, and goes through a confirmed address', async ({
  page,
  site,
  mail,
  tenant,
}) => {
  await page.goto(site.url(tenant.slug, '/login'))
  await expect(page.getByRole('link', { name: 'Create an account' })).toHaveCount(0)
  expect((await site.http(tenant.slug).send('/register')).status).toBe(404)

  await site.cli(['feature', 'enable', tenant.slug, 'account.register'])
  await page.reload()
  await page.getByRole('link', { name: 'Create an account' }).click()
  await askForLink(page, 'joiner@example.com')
  await expect(page.getByText('We have sent a mail')).toBeVisible()
  await expectAccessible(page)
  await page.goto(await linkSentTo(mail, 'joiner@example.com'))
  await expectAccessible(page)
  await page.getByLabel('Name').fill('New Joiner')
  await page.getByLabel('Password').fill('my own password')
  await button(page, 'Create account').click()
  await expect(page.getByRole('button', { name: /Account menu/ })).toContainText('New Joiner')
})

test('a user changes their address by confirming the new one', async ({
  page,
  site,
  mail,
  tenant,
  openAs,
}) => {
  await openAs(tenant.slug, 'member', '/account')
  await button(page, 'Change address').click()
  const dialog = page.getByRole('dialog')
  await dialog.getByLabel('New address').fill('moved@example.com')
  await dialog.getByLabel('Current password').fill(PASSWORD)
  await expectAccessible(page)
  await button(dialog, 'Send the link').click()
  await expect(dialog).toHaveCount(0)
  await page.goto(await linkSentTo(mail, 'moved@example.com'))
  await expectAccessible(page)
  await button(page, 'Confirm').click()
  await expect(page.getByText('You sign in as moved@example.com.')).toBeVisible()
  await site.http(tenant.slug).signIn('moved@example.com', PASSWORD)
})
