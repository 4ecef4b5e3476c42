import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import fc from 'fast-check'
import { afterAll, expect, test } from 'vitest'
import { createInstallation } from '@/testing/installation'
import { findContent } from './find-content'
import { serveContent } from './serve-content'

const project = mkdtempSync(join(tmpdir(), 'freehold-content-'))
function write(path, text) {
  mkdirSync(dirname(join(project, path)), { recursive: true })
  writeFileSync(join(project, path), text)
}
write('content/a.css', 'default')
write('content/img/b.PNG', 'default')
write('tenants/one/content/a.css', 'one')
for (const path of ['content/.env', 'content-more/x', 'tenants/one/x', 'tenants/two/content/x'])
  write(path, 'secret')
for (const [link, target] of Object.entries({
  'in.css': 'a.css',
  x: '../x',
  up: '..',
  two: '../../two/content',
  loop: 'loop',
}))
  symlinkSync(target, join(project, 'tenants/one/content', link))
symlinkSync('../content-more', join(project, 'content/more'))

const installation = await createInstallation()
const platform = {
  ...installation.platform,
  settings: { ...installation.platform.settings, FREEHOLD_PROJECT_DIR: project },
  application: { packages: { one: {}, two: {} } },
}
afterAll(async () => {
  await installation.close()
  rmSync(project, { recursive: true })
})

async function get(name, segments, headers = {}, query = '') {
  const request = new Request(`http://tenant.invalid/${query}`, { headers })
  return serveContent(request, await findContent(platform, name, segments))
}

test.each([
  ['one', 'a.css', 'one', 'text/css; charset=utf-8'],
  ['one', 'in.css', 'one', 'text/css; charset=utf-8'],
  ['one', 'img/b.PNG', 'default', 'image/png'],
  ['two', 'a.css', 'default', 'text/css; charset=utf-8'],
  [null, 'a.css', 'default', 'text/css; charset=utf-8'],
])('the package %s gets %s from %s', async (name, path, text, type) => {
  const reply = await get(name, path.split('/'))
  expect([await reply.text(), reply.headers.get('content-type')]).toEqual([text, type])
})

test('an unchanged file is not sent again, and only its current version may be kept for good', async () => {
  write('content/c.js', 'first')
  const tag = (await get(null, ['c.js'])).headers.get('etag')
  const version = `?v=${JSON.parse(tag)}`
  expect((await get(null, ['c.js'], { 'if-none-match': `"other", W/${tag}` })).status).toBe(304)
  expect((await get(null, ['c.js'], {}, version)).headers.get('cache-control')).toMatch(/immutable/)
  write('content/c.js', 'second')
  const changed = await get(null, ['c.js'], { 'if-none-match': tag }, version)
  expect([await changed.text(), changed.headers.get('cache-control')]).toEqual([
    'second',
    'private, no-cache',
  ])
})

test.each([
  'x',
  'up/x',
  'two/x',
  'more/x',
  'loop',
  '../x',
  '.env',
  'img',
  'a.css/x',
  'a.css\0',
  'x'.repeat(5000),
])('path %# leads nowhere', async (path) => {
  expect((await get('one', path.split('/'))).status).toBe(404)
  expect((await get('one', [path])).status).toBe(404)
})

test('no path leads out of the folder', async () => {
  const part = fc.constantFrom(
    '..',
    '.',
    '',
    'up',
    'two',
    'more',
    'content',
    'img',
    'x',
    '../x',
    '..\\x',
    '%2e%2e',
  )
  const staysInside = async (segments) => (await (await get('one', segments)).text()) !== 'secret'
  await fc.assert(fc.asyncProperty(fc.array(part, { maxLength: 4 }), staysInside), { seed: 1, numRuns: 500 })
})
