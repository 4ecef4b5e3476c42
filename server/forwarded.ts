import type { IncomingMessage } from 'node:http'
import { BlockList, isIP } from 'node:net'

export type Trust = (address: string) => boolean

function family(address: string): 'ipv4' | 'ipv6' {
  return isIP(address) === 6 ? 'ipv6' : 'ipv4'
}

/** Loopback is always trusted: Next.js fetches the target of an action's redirect from itself, as a proxy would. */
export function trustedProxies(subnets: readonly string[]): Trust {
  const list = new BlockList()
  for (const subnet of ['127.0.0.0/8', '::1', ...subnets]) {
    const [address = '', bits] = subnet.split('/')
    if (bits) list.addSubnet(address, Number(bits), family(address))
    else list.addAddress(address, family(address))
  }
  return (address) => address === '127.0.0.1' || (isIP(address) !== 0 && list.check(address, family(address)))
}

function values(header: string | string[] | undefined): string[] {
  return header
    ? String(header)
        .split(',')
        .map((value) => value.trim())
    : []
}

/**
 * Settles the host, scheme and client address once, believing `x-forwarded-*` from trusted proxies only. Everything
 * after this, Next.js and next-auth included, reads the same three values.
 */
export function settleForwarded({ headers, socket }: IncomingMessage, trusts: Trust): string {
  let address = (socket.remoteAddress ?? '').replace(/^::ffff:/, '')
  const proxied = trusts(address)
  const hops = values(headers['x-forwarded-for'])
  while (trusts(address) && isIP(hops.at(-1) ?? '')) address = hops.pop() as string

  const host = (proxied && values(headers['x-forwarded-host'])[0]) || (headers.host ?? '')
  headers.host = headers['x-forwarded-host'] = host
  headers['x-forwarded-proto'] =
    proxied && values(headers['x-forwarded-proto'])[0] === 'https' ? 'https' : 'http'
  headers['x-forwarded-for'] = address
  return host
}
