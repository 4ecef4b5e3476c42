import { BlockList, isIP } from 'node:net'

function family(address: string): 'ipv4' | 'ipv6' {
  return isIP(address) === 6 ? 'ipv6' : 'ipv4'
}

/** Whether an address is in one of the subnets, each `ADDRESS` or `ADDRESS/BITS`. What is no address is in none. */
export function subnetTest(subnets: readonly string[]): (address: string) => boolean {
  const list = new BlockList()
  for (const subnet of subnets) {
    const [address = '', bits] = subnet.split('/')
    if (bits) list.addSubnet(address, Number(bits), family(address))
    else list.addAddress(address, family(address))
  }
  return (address) => isIP(address) !== 0 && list.check(address, family(address))
}
