import { expect, test } from 'vitest'
import { settleForwarded, trustedProxies } from './forwarded'

function settled(remoteAddress, forwardedFor) {
  const headers = {
    host: 'own.example.com',
    'x-forwarded-host': 'claimed.example.com',
    'x-forwarded-proto': 'https',
    'x-forwarded-for': forwardedFor,
  }
  settleForwarded({ headers, socket: { remoteAddress } }, trustedProxies(['192.0.2.0/24']))
  return Object.values(headers)
}

test('a stranger cannot claim another host, scheme or address', () => {
  expect(settled('203.0.113.9', '198.51.100.1')).toEqual([
    'own.example.com',
    'own.example.com',
    'http',
    '203.0.113.9',
  ])
})

test.each(['::ffff:127.0.0.1', '::1', '192.0.2.7'])('the proxy at %s is believed', (proxy) => {
  expect(settled(proxy, '198.51.100.1')).toEqual([
    'claimed.example.com',
    'claimed.example.com',
    'https',
    '198.51.100.1',
  ])
})

test('the client is the last hop that is not a trusted proxy, whatever it put before itself', () => {
  expect(settled('127.0.0.1', '198.51.100.1, 203.0.113.9, 192.0.2.7').at(-1)).toBe('203.0.113.9')
})
