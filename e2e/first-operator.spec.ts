import { button, expectText, field } from '@/testing/operator-console'
import { expect, expectAccessible, PASSWORD, startSite, test } from '@/testing/playwright'

const ROOT = 'freehold.test'

test('on another root domain there is no demo, and a printed link makes the first operator, once', async ({
  playwright,
  launchOptions,
}) => {
  const site = await startSite({ env: { FREEHOLD_ROOT_DOMAIN: ROOT } })
  const browser = await playwright.chromium.launch({
    ...launchOptions,
    args: [...launchOptions.args, '--no-proxy-server', '--host-resolver-rules=MAP * 127.0.0.1'],
  })
  try {
    const page = await (await browser.newContext()).newPage()
    await page.goto(site.url(null))
    await expect(page.getByRole('link', { name: 'Sign in' })).toBeVisible()
    await expect(page.getByRole('link', { name: /Create your site|Acme/ })).toHaveCount(0)
    await expectAccessible(page)
    await expect(site.operator()).rejects.toThrow('could not sign in')

    await expect.poll(() => site.server.output()).toContain('/setup?token=')
    const setup = /\/setup\?token=\S+/.exec(site.server.output())[0]
    expect((await site.http(null).send('/setup?token=wrong')).status).toBe(404)
    await page.goto(site.url(null, setup))
    await field(page, 'Name').fill('First operator')
    await field(page, 'Email').fill('first@freehold.example')
    await field(page, 'Password').fill(PASSWORD)
    await expectAccessible(page)
    await button(page, 'Create operator').click()
    await expectText(page, 'No tenants yet')
    await expectAccessible(page)
    expect((await site.http(null).send(setup)).status).toBe(404)

    await page.getByRole('link', { name: 'New tenant' }).click()
    await field(page, 'Subdomain').fill('one')
    await field(page, 'Name').fill('The first')
    await field(page, 'Email').fill('admin@one.example')
    await field(page, 'Password').fill(PASSWORD)
    await button(page, 'Create tenant').click()
    await expectText(page, `one.${ROOT}`)
    expect((await (await site.signedIn('one')).send('/dashboard')).status).toBe(200)
  } finally {
    await browser.close()
    await site.close()
  }
})
