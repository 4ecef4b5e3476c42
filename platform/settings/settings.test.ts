import { mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import fc from 'fast-check'
import { afterAll, expect, test } from 'vitest'
import { loadEnvFile } from './env-file'
import { loadSecret, Secret } from './secret'
import { readSettings } from './settings'

const folder = mkdtempSync(join(tmpdir(), 'freehold-settings-'))
afterAll(() => rmSync(folder, { recursive: true }))

test('a local root domain is served over http on its port, and any other over https', () => {
  expect(readSettings({ PORT: ' ' })).toMatchObject({
    FREEHOLD_PUBLIC_SCHEME: 'http',
    FREEHOLD_PUBLIC_PORT: 3000,
  })
  expect(readSettings({ FREEHOLD_ROOT_DOMAIN: 'Example.COM.' })).toMatchObject({
    FREEHOLD_ROOT_DOMAIN: 'example.com',
    FREEHOLD_PUBLIC_SCHEME: 'https',
    FREEHOLD_PUBLIC_PORT: 443,
  })
})

test.each([
  ['PORT', '70000', 'from 1 to 65535'],
  ['FREEHOLD_ROOT_DOMAIN', 'https://hunter2.example', 'no scheme or port'],
  ['FREEHOLD_CATALOG_URL', 'mysql://me:hunter2@db/x', 'postgres://'],
  ['FREEHOLD_SECRET', 'hunter2', 'at least 16'],
  ['FREEHOLD_RATE_LIMIT', '-1', 'whole number'],
  ['FREEHOLD_TRUSTED_PROXIES', '10.0.0.0/40', 'subnets'],
])('a bad %s is named with what is expected, and not quoted', (name, value, expected) => {
  const reading = () => readSettings({ [name]: value })
  expect(reading).toThrow(new RegExp(`^${name} must be .*${expected}`))
  expect(reading).not.toThrow(value)
})

const lines = ['# settings', '  PORT=4000', 'export NAME="two words é"', 'KEPT=file', '']
test.each([
  ['UTF-8', Buffer.from(lines.join('\n'))],
  ['UTF-8 with a mark and CRLF', Buffer.from(`\ufeff${lines.slice(1).join('\r\n')}`)],
  ['UTF-16', Buffer.from(`\ufeff${lines.join('\r\n')}`, 'utf16le')],
  ['UTF-16 big-endian', Buffer.from(`\ufeff${lines.join('\r')}`, 'utf16le').swap16()],
])('a .env file in %s is read, and the environment outranks it', (_, bytes) => {
  writeFileSync(join(folder, '.env'), bytes)
  const env = { KEPT: 'environment' }
  loadEnvFile(join(folder, '.env'), env)
  expect(env).toEqual({ PORT: '4000', NAME: 'two words é', KEPT: 'environment' })
})

test('the secret is generated once, for its owner only', () => {
  const settings = readSettings({ FREEHOLD_DATA_DIR: folder })
  expect(loadSecret(settings).key('any')).toEqual(loadSecret(settings).key('any'))
  expect(statSync(join(folder, 'secret')).mode & 0o777).toBe(0o600)
})

test('a sealed credential opens with its own secret only', () => {
  const [mine, theirs] = [new Secret('a'.repeat(16)), new Secret('b'.repeat(16))]
  fc.assert(
    fc.property(fc.string({ unit: 'grapheme' }), (text) => {
      expect(mine.unseal(mine.seal(text))).toBe(text)
      expect(() => theirs.unseal(mine.seal(text))).toThrow('cannot be read')
    }),
    { seed: 1 },
  )
})
