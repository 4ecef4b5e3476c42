import { adoptLogin, expect, expectAccessible, PASSWORD, test } from '@/testing/playwright'
import { fillInSignIn } from '@/testing/sign-in-form'

const button = (within, name) => within.getByRole('button', { name, exact: true })
const row = (page, email) => page.getByRole('row').filter({ hasText: email })

async function choose(page, email, action) {
  await button(page, `Actions for ${email}`).click()
  await button(page, action).click()
}

async function passedLink(page) {
  const dialog = page.getByRole('dialog', { name: 'Pass this link on' })
  const link = await dialog.getByLabel('Link').inputValue()
  await expectAccessible(page)
  await button(dialog, 'Done').click()
  return link
}

test('without mail an admin passes on an invitation and a reset, each of which works once', async ({
  page,
  site,
  tenant,
  openAs,
}) => {
  await openAs(tenant.slug, 'admin')
  await page.getByRole('link', { name: 'Users', exact: true }).click()
  await button(page, 'Invite user').click()
  const dialog = page.getByRole('dialog')
  await dialog.getByLabel('Email').fill(`member@${tenant.slug}.example`)
  await button(dialog, 'Invite').click()
  await expect(dialog.getByText('already has an account here')).toBeVisible()
  await expectAccessible(page)
  await dialog.getByLabel('Email').fill('New@Example.com')
  await dialog.getByLabel('Role').selectOption('Viewer')
  await button(dialog, 'Invite').click()
  const invitation = await passedLink(page)
  await expect(row(page, 'new@example.com')).toContainText(/Viewer.*Invited/)
  await expectAccessible(page)
  await choose(page, `member@${tenant.slug}.example`, 'Send a password reset')
  const reset = await passedLink(page)

  await page.context().clearCookies()
  await page.goto(invitation)
  await page.reload()
  await page.getByLabel('Name').fill('New Person')
  await page.getByLabel('Password').fill('short')
  await button(page, 'Accept the invitation').click()
  await expect(page.getByText('Use at least 8 characters.')).toBeVisible()
  await expectAccessible(page)
  await page.getByLabel('Password').fill('my own password')
  await button(page, 'Accept the invitation').click()
  await expect(page.getByRole('button', { name: /Account menu/ })).toContainText('New Person')
  await page.goto(invitation)
  await expect(page.getByRole('heading', { name: 'This link no longer works' })).toBeVisible()
  await expectAccessible(page)

  await page.goto(reset)
  await page.getByLabel('Password').fill('a newer password')
  await button(page, 'Save and sign in').click()
  await expect(page.getByRole('button', { name: /Account menu/ })).toContainText('Test member')
  await page.goto(site.url(tenant.slug, '/login/forgot'))
  await expect(page.getByText('Ask an admin for a reset link')).toBeVisible()
})

test('an admin changes a role, disables, enables, finds and removes users, but the last admin stays', async ({
  page,
  site,
  tenant: { slug },
  openAs,
}) => {
  const [member, admin] = [`member@${slug}.example`, `admin@${slug}.example`]
  const memberLogin = await site.signedIn(slug, 'member')
  const setRole = async (email, role) => {
    await choose(page, email, 'Change role')
    await page.getByRole('dialog').getByLabel('Role').selectOption(role)
    await button(page, 'Save').click()
  }
  await openAs(slug, 'admin', '/admin/users')
  await setRole(admin, 'Member')
  await expect(page.getByText(`${admin} is the last admin`)).toBeVisible()
  await button(page, 'Cancel').click()

  await setRole(member, 'Admin')
  await expect(row(page, member)).toContainText('Admin')
  expect((await memberLogin.send('/admin/users')).status).toBe(200)
  await choose(page, member, 'Disable')
  await expect(row(page, member)).toContainText('Disabled')
  expect((await memberLogin.send('/admin/users')).status).toBe(307)
  await choose(page, member, 'Enable')
  await expect(row(page, member)).toContainText('Active')

  await page.getByRole('searchbox').fill('MEMBER@')
  await expect(row(page, admin)).toHaveCount(0)
  await choose(page, member, 'Remove')
  await button(page.getByRole('dialog'), 'Remove').click()
  await expect(row(page, member)).toHaveCount(0)
})

test('a user changes their name and password, and ends their other logins', async ({
  page,
  site,
  tenant: { slug },
}) => {
  const email = `viewer@${slug}.example`
  const others = [await site.signedIn(slug, 'viewer'), await site.signedIn(slug, 'viewer')]
  const statuses = () => Promise.all(others.map(async (client) => (await client.send('/account')).status))
  await page.goto(site.url(slug, '/login'))
  await fillInSignIn(page, email)
  await page.getByRole('button', { name: /Account menu/ }).click()
  await page.getByRole('link', { name: 'Your account' }).click()
  await page.getByLabel('Name').fill('Renamed Viewer')
  await button(page, 'Save').click()
  await expect(page.getByRole('button', { name: /Account menu/ })).toContainText('Renamed Viewer')
  await expectAccessible(page)

  const logins = page.getByRole('list', { name: 'Logins' }).getByRole('listitem')
  await expect(logins).toHaveText([/Chrome on .*This browser/, /Unknown browser/, /Unknown browser/])
  await button(logins.last(), 'End').click()
  await expect(logins).toHaveCount(2)
  expect(await statuses()).toEqual([307, 200])

  await page.getByLabel('Current password').fill('not the one')
  await page.getByLabel('New password').fill('a newer password')
  await button(page, 'Change password').click()
  await expect(page.getByText('That is not your current password.')).toBeVisible()
  await page.getByLabel('Current password').fill(PASSWORD)
  await button(page, 'Change password').click()
  await expect(page.getByText('Your password is changed.')).toBeVisible()
  await expect(logins).toHaveCount(1)
  expect(await statuses()).toEqual([307, 307])
  await site.http(slug).signIn(email, 'a newer password')
})

test('an operator signed in as a user sees a banner everywhere, is named in the log, and cannot touch passwords', async ({
  page,
  site,
  tenant: { slug },
}) => {
  const admin = `admin@${slug}.example`
  await adoptLogin(page, await site.operator())
  await page.goto(site.url(null, `/admin/tenants/${slug}/users`))
  await choose(page, admin, 'Sign in as')
  await button(page.getByRole('dialog'), 'Sign in as').click()
  await expect(page).toHaveURL(site.url(slug, '/dashboard'))
  for (const path of ['/no/such/page', '/logout', '/admin/users', '/account']) {
    await page.goto(site.url(slug, path))
    await expect(page.getByRole('complementary', { name: 'Signed in as a user' })).toContainText(admin)
  }
  await expect(page.getByText('cannot change their password')).toBeVisible()
  await expect(page.getByLabel('New password')).toHaveCount(0)
  await expectAccessible(page)

  await page.goto(site.url(slug, '/admin/users'))
  await choose(page, admin, 'Send a password reset')
  await expect(page.getByText('An operator who is signed in as a user cannot do this.')).toBeVisible()
  await choose(page, `viewer@${slug}.example`, 'Disable')
  await expect(row(page, `viewer@${slug}.example`)).toContainText('Disabled')
  await page.goto(site.url(slug, '/admin/audit'))
  await expect(row(page, 'Disabled viewer@')).toContainText(`operator@freehold.example as ${admin}`)

  await button(page, 'Back to the console').click()
  await expect(page).toHaveURL(site.url(null, '/admin'))
  await page.goto(site.url(slug, '/dashboard'))
  await expect(page).toHaveURL(/\/login\?/)
})
