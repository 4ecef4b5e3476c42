import fc from 'fast-check'
import { expect, test } from 'vitest'
import { addressFault, isPublicAddress } from './address-policy'

// These functions are pure: nothing here is looked up or connected to.

const list = (text) => text.trim().split(/\s+/)

test.each(
  list(`0.0.0.0 10.255.255.255 100.64.0.1 127.0.0.1 127.9.9.9 169.254.1.1 172.16.0.0 172.31.255.255 192.0.0.1
    192.168.1.1 198.19.0.1 224.0.0.1 255.255.255.255 :: ::1 ::ffff:127.0.0.1 ::ffff:a00:1 ::10.0.0.1 64:ff9b::a00:1
    2001::1 2001:db8::1 2002:a00:1:: fc00::1 fd12::1 fe80::1 fe80::1%eth0 fec0::1 ff02::1 localhost 2130706433`),
)('%s is not public', (address) => expect(isPublicAddress(address)).toBe(false))

test.each(
  list('9.255.255.255 11.0.0.0 100.128.0.0 172.15.255.255 172.32.0.0 223.255.255.255 2001:200::1 2a00::1'),
)('%s is public', (address) => expect(isPublicAddress(address)).toBe(true))

test('no IPv6 wrapping makes an IPv4 address public', () => {
  fc.assert(
    fc.property(
      fc.ipV4(),
      fc.constantFrom('::', '::ffff:', '64:ff9b::'),
      (address, prefix) => !isPublicAddress(prefix + address),
    ),
    { seed: 5 },
  )
})

test("the operator's networks are allowed, by plain http too, and no others", () => {
  const allowed = ['10.1.0.0/16', 'fd00::1']
  expect(addressFault('10.1.2.3', 'http:', allowed)).toBeUndefined()
  expect(addressFault('fd00::1', 'https:', allowed)).toBeUndefined()
  expect(addressFault('10.2.0.1', 'https:', allowed)).toBe('private')
  expect(addressFault('11.0.0.1', 'http:', allowed)).toBe('unencrypted')
  expect(addressFault('11.0.0.1', 'https:', [])).toBeUndefined()
})
