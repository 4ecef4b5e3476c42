import { expect, expectAccessible, PASSWORD, test } from '@/testing/playwright'

async function fillIn(page, email, password = PASSWORD) {
  await page.getByLabel('Email').fill(email)
  await page.getByLabel('Password').fill(password)
  await page.getByRole('button', { name: 'Sign in' }).click()
}

test('a visitor is sent to sign in, comes back to the page asked for, and can sign out', async ({
  page,
  site,
}) => {
  await page.goto(site.url('acme', '/dashboard?from=link'))
  await expect(page).toHaveURL(/\/login\?/)
  await expectAccessible(page)
  await fillIn(page, 'member@acme.example', 'not-the-password')
  await expect(page.getByText('do not match an account')).toBeVisible()
  await expect(page.getByLabel('Email')).toHaveValue('member@acme.example')

  await fillIn(page, ' Member@ACME.example')
  await expect(page).toHaveURL(site.url('acme', '/dashboard?from=link'))
  await expect(page.getByRole('link', { name: 'Dashboard' })).toHaveAttribute('aria-current', 'page')
  const cookies = await page.context().cookies()
  expect(cookies.map(({ domain }) => domain)).toEqual(cookies.map(() => 'acme.localhost'))

  await page.getByRole('button', { name: /Account menu/ }).click()
  await page.getByRole('button', { name: 'Sign out' }).click()
  await expect(page).toHaveURL(site.url('acme', '/login'))
  await page.context().addCookies(cookies)
  await page.goto(site.url('acme', '/dashboard'))
  await expect(page).toHaveURL(/\/login\?/)
})

test('signing in on the root host leads to the tenant, or to the console for an operator', async ({
  page,
  site,
}) => {
  await page.goto(site.url(null, '/login'))
  await expectAccessible(page)
  await fillIn(page, 'admin@globex.example')
  await expect(page).toHaveURL(site.url('globex', '/dashboard'))

  await page.goto(site.url(null, '/admin'))
  await fillIn(page, 'operator@freehold.example')
  await expect(page).toHaveURL(site.url(null, '/admin'))
})
