import { isIP } from 'node:net'
import { subnetTest } from '@/platform/hosts/subnets'

/** IANA's special-purpose IPv4 ranges, multicast and the reserved rest. */
const specialV4 = subnetTest([
  '0.0.0.0/8',
  '10.0.0.0/8',
  '100.64.0.0/10',
  '127.0.0.0/8',
  '169.254.0.0/16',
  '172.16.0.0/12',
  '192.0.0.0/24',
  '192.0.2.0/24',
  '192.88.99.0/24',
  '192.168.0.0/16',
  '198.18.0.0/15',
  '198.51.100.0/24',
  '203.0.113.0/24',
  '224.0.0.0/3',
])

/** All else in IPv6 is local, reserved, or an IPv4 address in disguise. */
const globalV6 = subnetTest(['2000::/3'])
/** Within that: protocol assignments with Teredo, documentation, and 6to4. */
const specialV6 = subnetTest(['2001::/23', '2001:db8::/32', '2002::/16', '3fff::/20'])

export function isPublicAddress(address: string): boolean {
  if (isIP(address) === 4) return !specialV4(address)
  return globalV6(address) && !specialV6(address)
}

/**
 * Why a tenant's provider may not be reached at an address, if it may not. Plain http is for the networks that the
 * operator has allowed only.
 */
export function addressFault(
  address: string,
  protocol: string,
  allowedNetworks: readonly string[],
): 'private' | 'unencrypted' | undefined {
  if (subnetTest(allowedNetworks)(address)) return undefined
  if (!isPublicAddress(address)) return 'private'
  return protocol === 'https:' ? undefined : 'unencrypted'
}
