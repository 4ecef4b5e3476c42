import { expect, test } from '@/testing/playwright'

const HEADERS = {
  'x-content-type-options': 'nosniff',
  'x-frame-options': 'DENY',
  'referrer-policy': 'same-origin',
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-resource-policy': 'same-origin',
  'permissions-policy': expect.stringContaining('camera=()'),
}

const policyOf = ({ headers }) =>
  Object.fromEntries(
    headers['content-security-policy'].split('; ').map((directive) => directive.split(/ (.*)/, 2)),
  )

test('pages, redirects, refusals, files and the API all carry the policy and the security headers', async ({
  site,
}) => {
  const [root, visitor, admin] = [site.http(null), site.http('acme'), await site.signedIn('acme')]
  const script = /\/_next\/static\/[^"]+\.js/.exec((await root.send('/')).text)[0]
  const requests = [
    [root, '/', 200],
    [await site.operator(), '/admin', 200],
    [root, script, 200],
    [root, '/api/health', 200],
    [visitor, '/login', 200],
    [visitor, '/dashboard', 307],
    [visitor, '/api/v1/jobs', 401],
    [admin, '/dashboard', 200],
    [admin, '/api/v1/jobs', 200],
    [admin, '/no/such/page', 404],
    [site.http('nobody'), '/', 404],
  ]
  for (const [client, path, status] of requests) {
    const reply = await client.send(path)
    expect(reply, client.host + path).toMatchObject({ status, headers: HEADERS })
    expect(reply.headers['x-powered-by']).toBeUndefined()
    expect(policyOf(reply), client.host + path).toMatchObject({
      'default-src': "'self'",
      'script-src': expect.stringMatching(/^'self' 'nonce-[\w-]{22,}'$/),
      'object-src': "'none'",
      'base-uri': "'none'",
      'form-action': "'self'",
      'frame-ancestors': "'none'",
    })
  }
})

test("each reply has a nonce of its own on every script, whatever the request's headers say", async ({
  site,
}) => {
  const nonces = new Set(['chosen'])
  for (const headers of [{}, {}, { 'content-security-policy': "script-src 'nonce-chosen'" }]) {
    const reply = await site.http('acme').send('/login', { headers })
    const nonce = /'nonce-(.+)'/.exec(policyOf(reply)['script-src'])[1]
    const inline = reply.text.match(/<script(?![^>]* src=)[^>]*>/g)
    expect(new Set(inline.map((tag) => /nonce="(.*?)"/.exec(tag)?.[1]))).toEqual(new Set([nonce]))
    nonces.add(nonce)
  }
  expect(nonces.size).toBe(4)
})

test('Strict-Transport-Security is sent over HTTPS only', async ({ site }) => {
  const sent = async (headers) =>
    (await site.http('acme').send('/', { headers })).headers['strict-transport-security']
  expect(await sent({})).toBeUndefined()
  expect(await sent({ 'x-forwarded-proto': 'https' })).toBe('max-age=31536000')
})

test("a browser runs no markup that finds its way into a page, nor another tenant's script", async ({
  page,
  site,
  browserErrors,
}) => {
  await page.goto(site.url('acme', '/login'))
  const blocked = await page.evaluate(
    (foreign) =>
      new Promise((resolve) => {
        const directives = []
        document.addEventListener('securitypolicyviolation', ({ effectiveDirective }) => {
          if (directives.push(effectiveDirective) === 3) resolve(directives.sort())
        })
        document.body.insertAdjacentHTML('beforeend', '<img src="data:," onerror="window.ran = true">')
        // As elements: not every Chromium tries to run a script that was parsed from a fragment.
        for (const script of [{ text: 'window.ran = true' }, { src: foreign }])
          document.body.append(Object.assign(document.createElement('script'), script))
      }),
    site.url('globex', '/content/site.js'),
  )
  expect(blocked).toEqual(['script-src-attr', 'script-src-elem', 'script-src-elem'])
  expect(await page.evaluate(() => 'ran' in window)).toBe(false)
  await expect
    .poll(() => browserErrors.filter((error) => error.includes('Content Security Policy')).length)
    .toBe(3)
  browserErrors.length = 0
})
