import { expect, PASSWORD, test } from '@/testing/playwright'
import { startProxy } from '@/testing/proxy'
import { manifest } from './build-manifest'

test("behind a proxy on another port, signing in and an action's redirect keep the tenant", async ({
  page,
  site,
  tenant,
}) => {
  const proxy = await startProxy([site.server.port])
  const origin = `http://${tenant.slug}.localhost:${proxy.port}`

  await page.goto(`${origin}/jobs/new`)
  await page.getByLabel('Email').fill(`member@${tenant.slug}.example`)
  await page.getByLabel('Password').fill(PASSWORD)
  await page.getByRole('button', { name: 'Sign in' }).click()
  await page.getByLabel(/^Name/).fill('Through the proxy')
  await page.keyboard.press('Enter')
  await expect(page.getByRole('heading', { name: 'Through the proxy' })).toBeVisible()
  await expect(page).toHaveURL(`${origin}/jobs/1`)
  await page.close()
  await proxy.close()
})

test("behind a proxy that ends TLS, the cookie is secure and an action's redirect carries the tenant's page", async ({
  site,
  tenant,
}) => {
  const member = site.http(tenant.slug)
  Object.assign(member.headers, {
    'x-forwarded-proto': 'https',
    'x-forwarded-host': member.host,
    origin: `https://${member.host}`,
  })
  await member.signIn(`member@${tenant.slug}.example`, PASSWORD)
  expect([...member.cookies.keys()]).toContain('__Host-next-auth.session-token')

  await tenant.controllers.jobs.create({ name: 'Goes' })
  await tenant.controllers.jobs.create({ name: 'Stays behind' })
  const [id] = Object.entries(manifest('server-reference').node).find(
    ([, action]) => action.exportedName === 'deleteRecord',
  )
  const form = new FormData()
  form.set('0', JSON.stringify(['jobs', 1, {}, '$K1']))
  const body = new Response(form)
  const reply = await member.send('/jobs/1', {
    headers: { 'next-action': id, 'content-type': body.headers.get('content-type') },
    body: new Uint8Array(await body.arrayBuffer()),
  })
  expect(reply.headers['x-action-redirect']).toMatch(/^\/jobs;/)
  expect(reply.text).toContain('Stays behind')
})
