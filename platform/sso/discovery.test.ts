import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { expect, onTestFinished, test } from 'vitest'
import { readSettings } from '@/platform/settings/settings'
import { discover } from './discovery'
import { providerFetch } from './provider-fetch'

const strict = readSettings({})
const allowing = readSettings({ FREEHOLD_SSO_PRIVATE_NETWORKS: '127.0.0.1' })
/** A loopback address that `allowing` does not cover. Only Linux has the whole of 127/8. */
const OTHER_LOOPBACK = process.platform === 'linux' ? '127.0.0.2' : '::1'

/** A server of this test's own, which counts who connects. */
async function ownServer(answer, host = '127.0.0.1') {
  const own = { origin: '', port: 0, connections: 0 }
  const server = createServer((_, response) => answer(response, own.origin)).listen(0, host)
  server.on('connection', () => own.connections++)
  await once(server, 'listening')
  onTestFinished(() => server.close().closeAllConnections())
  own.port = (server.address() as AddressInfo).port
  own.origin = `http://${host.includes(':') ? `[${host}]` : host}:${own.port}`
  return own
}

const configuration =
  (changes = {}) =>
  (response, issuer) => {
    const endpoints = {
      authorization_endpoint: `${issuer}/a`,
      token_endpoint: `${issuer}/t`,
      jwks_uri: `${issuer}/k`,
    }
    response
      .setHeader('content-type', 'application/json')
      .end(JSON.stringify({ issuer, ...endpoints, ...changes }))
  }

test('an issuer on loopback is refused, however it is spelled and without a connection, until it is allowed', async () => {
  const server = await ownServer(configuration())
  for (const host of ['127.0.0.1', 'localhost', '127.1', '0x7f000001', '[::ffff:127.0.0.1]'])
    await expect(discover(strict, `http://${host}:${server.port}`)).rejects.toThrow('is at a private address')
  expect(server.connections).toBe(0)
  expect((await discover(allowing, server.origin)).issuer).toBe(server.origin)
})

test.each(['authorization_endpoint', 'token_endpoint', 'jwks_uri', 'userinfo_endpoint'])(
  'an allowed issuer cannot name a private %s',
  async (name) => {
    const inner = await ownServer(configuration(), OTHER_LOOPBACK)
    const { origin } = await ownServer(configuration({ [name]: inner.origin }))
    await expect(discover(allowing, origin)).rejects.toThrow(
      new RegExp(`${name} cannot be used.*private address`),
    )
    expect(inner.connections).toBe(0)
  },
)

test('every connection is checked, whatever was allowed before', async () => {
  const server = await ownServer(configuration())
  const call = { method: 'GET', headers: {} }
  expect((await providerFetch(allowing, server.origin, call)).status).toBe(200)
  await expect(providerFetch(strict, server.origin, call)).rejects.toThrow('private address')
  expect(server.connections).toBe(1)
})

test('a redirect is not followed', async () => {
  const inner = await ownServer(configuration())
  const { origin } = await ownServer((response) => response.writeHead(302, { location: inner.origin }).end())
  await expect(discover(allowing, origin)).rejects.toThrow('status 302')
  expect(inner.connections).toBe(0)
})

test.each([
  ['larger than 1 MB', (response) => response.end(' '.repeat(2_000_000))],
  ['ECONNRESET', (response) => response.destroy()],
  ['No OpenID Connect configuration', (response) => response.end('<html>')],
  ['another issuer URL', configuration({ issuer: 'https://other.invalid' })],
  ['names no token_endpoint', configuration({ token_endpoint: undefined })],
  ['not https', configuration({ authorization_endpoint: 'javascript:void(0)' })],
])('a bad answer is refused with "%s"', async (message, answer) => {
  await expect(discover(allowing, (await ownServer(answer)).origin)).rejects.toThrow(message)
})
