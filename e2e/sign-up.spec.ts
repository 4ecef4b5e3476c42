import { button, expectText, field, test } from '@/testing/operator-console'
import { expect, expectAccessible, PASSWORD } from '@/testing/playwright'

/** Each test is a visitor of its own, as a proxy would report it, so that none uses up another's limit. */
const from = (page, last) => page.setExtraHTTPHeaders({ 'x-forwarded-for': `192.0.2.${last}` })

async function fillIn(page, site, slug, email = `founder@${slug}.example`) {
  await page.goto(site.url(null, '/signup'))
  await field(page, 'Subdomain').fill(slug)
  await field(page, 'Company or team').fill('Made Up')
  await field(page, 'Email').fill(email)
  await field(page, 'Password').fill(PASSWORD)
}

test('a visitor sees which subdomain is free, and lands signed in to a new tenant', async ({
  page,
  site,
}) => {
  await from(page, 1)
  await page.goto(site.url(null))
  await expect(page.getByRole('link', { name: /Acme/ })).toHaveAttribute('href', site.url('acme'))
  await expectAccessible(page)
  await page.getByRole('link', { name: 'Create your site' }).click()
  await button(page, 'Create your site').click()
  await expect(page.locator('[aria-invalid=true]')).toHaveCount(4)

  const subdomain = field(page, 'Subdomain')
  await field(page, 'Company or team').fill('Acme')
  await expect(subdomain).toHaveAccessibleDescription(/"acme" is taken/)
  await expectAccessible(page)
  await field(page, 'Company or team').fill('Admin')
  await expect(subdomain).toHaveAccessibleDescription(/"admin" is reserved/)
  await field(page, 'Company or team').fill('Café Zoë & Co.')
  await expect(subdomain).toHaveAccessibleDescription('cafe-zoe-co.localhost is free.')

  await field(page, 'Email').fill('founder@cafe.example')
  await field(page, 'Password').fill(PASSWORD)
  await button(page, 'Create your site').click()
  await expect(page).toHaveURL(site.url('cafe-zoe-co', '/dashboard'))
  await expect(page.getByRole('link', { name: 'Café Zoë & Co.' })).toBeVisible()
  await expect(page.getByRole('button', { name: /Account menu/ })).toContainText('admin')
})

test('of two people racing for a subdomain, one gets the tenant and the other a refusal', async ({
  page,
  site,
}) => {
  const pages = [page, await page.context().newPage()]
  for (const [index, one] of pages.entries()) {
    await from(one, 2 + index)
    await fillIn(one, site, 'contested', `racer${index}@race.example`)
  }
  await Promise.all(pages.map((one) => button(one, 'Create your site').click()))
  const outcome = async (one) =>
    one.url() === site.url('contested', '/dashboard')
      ? 'in'
      : (await one
            .getByText('"contested" is taken')
            .count()
            .catch(() => 0))
        ? 'refused'
        : ''
  await expect.poll(async () => (await Promise.all(pages.map(outcome))).sort()).toEqual(['in', 'refused'])
  const users = await site.platform.catalog.db.user.findMany({
    where: { email: { endsWith: '@race.example' } },
  })
  expect(users.map(({ email }) => email)).toEqual([
    `racer${pages.findIndex((one) => one.url().endsWith('/dashboard'))}@race.example`,
  ])
})

test('without script, sign-up ends in a link to the site, and the sixth from one address is refused', async ({
  browser,
  site,
}) => {
  const page = await browser.newPage({ javaScriptEnabled: false })
  await from(page, 4)
  for (let count = 1; count <= 6; count++) {
    await fillIn(page, site, `many-${count}`)
    await button(page, 'Create your site').click()
    await expectText(page, count <= 5 ? 'Go to your site' : 'Too many attempts')
  }
  expect((await site.http('many-6').send('/')).status).toBe(404)
  await page.close()
})

test('once the operator turns sign-up off, its page is a 404 and a form left open creates nothing', async ({
  page,
  site,
  openConsole,
}) => {
  const visitor = await page.context().newPage()
  await fillIn(visitor, site, 'too-late')
  await openConsole('/admin/settings')
  await expectAccessible(page)
  try {
    await page.getByRole('switch').uncheck()
    await button(page, 'Save').click()
    await expectText(page, 'Sign-up is off')
    expect((await site.http(null).send('/signup')).status).toBe(404)
    expect((await site.http(null).send('/')).text).not.toContain('/signup')
    await button(visitor, 'Create your site').click()
    await expectText(visitor, 'Page not found')
    expect((await site.http('too-late').send('/')).status).toBe(404)
  } finally {
    await site.cli(['sign-up', 'on'])
  }
  expect((await site.http(null).send('/signup')).status).toBe(200)
  expect((await site.http('acme').send('/signup')).status).not.toBe(200)
})
