import { addHost } from '@/platform/hosts/custom-hosts'
import { saveSso } from '@/platform/sso/sso-settings'
import { startIdentityProvider, type IdentityProvider } from '@/testing/identity-provider'
import { test as base, expect, expectAccessible, PASSWORD, startSite } from '@/testing/playwright'
import { fillInSignIn } from '@/testing/sign-in-form'

const CALLBACK = '/api/auth/callback/sso'
/** Outside the root domain, and still a name that browsers resolve to loopback. */
const customOrigin = (site, slug) => `http://${slug}.customer.localhost:${site.server.port}`

const test = base.extend<{ provider: IdentityProvider; connect: (changes?: object) => Promise<void> }>({
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's dependencies from this pattern.
    async ({}, provide) => {
      const env = { FREEHOLD_ROOT_DOMAIN: 'freehold.localhost', FREEHOLD_SSO_PRIVATE_NETWORKS: '127.0.0.1' }
      const site = await startSite({ env })
      await provide(site)
      await site.close()
    },
    { scope: 'worker', timeout: 180_000 },
  ] as never,
  async provider({ site, tenant: { slug } }, provide) {
    const provider = await startIdentityProvider([
      site.url(slug, CALLBACK),
      customOrigin(site, slug) + CALLBACK,
    ])
    provider.person = { sub: 'm-1', email: `Member@${slug}.example`, email_verified: true }
    await provide(provider)
    await provider.close()
  },
  connect: ({ site, tenant, provider: { issuer, clientId, clientSecret } }, provide) =>
    provide(async (changes) => {
      await saveSso(site, tenant.tenant, { label: 'Company', issuer, clientId, clientSecret, ...changes })
      await site.platform.catalog.settled()
    }),
})

const button = (within, name) => within.getByRole('button', { name, exact: true })
const accountMenu = (page) => page.getByRole('button', { name: /Account menu/ })

async function signOn(page, url) {
  await page.context().clearCookies()
  await page.goto(url)
  await button(page, 'Continue with Company').click()
}

test('an admin connects a provider, and a member signs on at the subdomain and at a custom host', async ({
  page,
  site,
  tenant,
  provider,
  openAs,
}) => {
  const { slug } = tenant
  await addHost(site, tenant.tenant, `${slug}.customer.localhost`)
  await site.platform.catalog.settled()
  await openAs(slug, 'admin')
  await page.getByRole('link', { name: 'Single sign-on', exact: true }).click()
  await expect(page.getByLabel(/Redirect URI for .*customer/)).toHaveValue(
    customOrigin(site, slug) + CALLBACK,
  )
  await page.getByLabel('Issuer URL').fill(`${provider.issuer}/nothing`)
  await page.getByLabel('Name on the button').fill('Company')
  await page.getByLabel('Client ID').fill(provider.clientId)
  await page.getByLabel('Client secret').fill(provider.clientSecret)
  await button(page, 'Check and save').click()
  await expect(page.getByText('No OpenID Connect configuration was found there')).toBeVisible()
  await expectAccessible(page)
  await page.getByLabel('Issuer URL').fill(provider.issuer)
  await button(page, 'Check and save').click()
  await expect(button(page, 'Remove')).toBeVisible()
  await expect(page.getByLabel('Client secret')).toHaveValue('')
  await page.reload()
  expect(await page.content()).not.toContain('only+for')

  for (const origin of [site.url(slug, ''), customOrigin(site, slug)]) {
    await signOn(page, `${origin}/account?from=link`)
    await expect(page).toHaveURL(`${origin}/account?from=link`)
    await expect(accountMenu(page)).toContainText('Test member')
  }

  await openAs(slug, 'admin', '/admin/sso')
  await button(page, 'Remove').click()
  await button(page.getByRole('dialog'), 'Remove').click()
  await expect(page.getByText('Not set up')).toBeVisible()
  await page.goto(`${customOrigin(site, slug)}/account`)
  await expect(button(page, 'Sign in')).toBeVisible()
  await expect(button(page, 'Continue with Company')).toHaveCount(0)
})

test('a stranger is turned away until newcomers may join, and never with an unconfirmed address', async ({
  page,
  site,
  tenant,
  provider,
  connect,
}) => {
  const login = site.url(tenant.slug, '/login')
  await connect()
  provider.person = { sub: 's-1', email: 'stranger@example.com', name: 'A Stranger' }
  await signOn(page, login)
  await expect(page.getByText('You have no account here.')).toBeVisible()
  await expectAccessible(page)

  await connect({ newUserRole: 'viewer', domains: 'example.com' })
  await signOn(page, login)
  await expect(accountMenu(page)).toContainText('A Stranger')

  provider.person = { sub: 's-2', email: `admin@${tenant.slug}.example`, email_verified: false }
  await signOn(page, login)
  await expect(page.getByText('no confirmed email address')).toBeVisible()
})

test('when it is required a member has no password, and an admin still gets in past a broken provider', async ({
  page,
  site,
  tenant: { slug },
  connect,
}) => {
  await connect({ required: true })
  await expect(site.http(slug).signIn(`member@${slug}.example`, PASSWORD)).rejects.toThrow('do not match')
  await signOn(page, site.url(slug, '/account'))
  await expect(page.getByText('your password is with your identity provider')).toBeVisible()

  await connect({ required: true, clientSecret: 'no longer right' })
  await signOn(page, site.url(slug, '/login'))
  await expect(page.getByText('Signing in did not work.')).toBeVisible()
  await expectAccessible(page)
  await page.getByText('Admins can use a password').click()
  await fillInSignIn(page, `admin@${slug}.example`)
  await expect(accountMenu(page)).toContainText('Test admin')
  await page.goto(site.url(slug, '/admin/audit'))
  await expect(page.getByText('Single sign-on failed: invalid_client')).toBeVisible()
})

test("the provider's answer signs in only the browser that set out, and nobody once the feature is off", async ({
  page,
  site,
  tenant: { slug },
  provider,
  connect,
}) => {
  await connect()
  const asked = page.waitForRequest((request) => request.url().includes(CALLBACK))
  await signOn(page, site.url(slug, '/login'))
  const { search } = new URL((await asked).url())
  await expect(accountMenu(page)).toContainText('Test member')
  const other = site.http(slug)
  await other.nextAuth('signin/sso')
  expect((await other.send(CALLBACK + search)).headers.location).toContain('error=')
  expect((await other.send('/dashboard')).status).toBe(307)

  provider.person = null
  await signOn(page, site.url(slug, '/login'))
  await expect(page.getByText('Signing in did not work.')).toBeVisible()

  await site.cli(['feature', 'disable', slug, 'account.sso'])
  expect(Object.keys((await other.send('/api/auth/providers')).json())).not.toContain('sso')
  expect((await (await site.signedIn(slug)).send('/admin/sso')).status).toBe(404)
})
