import type { IncomingMessage } from 'node:http'
import { isIP } from 'node:net'
import { subnetTest } from '@/platform/hosts/subnets'

export type Trust = (address: string) => boolean

/** Loopback is always trusted: Next.js fetches the target of an action's redirect from itself, as a proxy would. */
export function trustedProxies(subnets: readonly string[]): Trust {
  const listed = subnetTest(['127.0.0.0/8', '::1', ...subnets])
  return (address) => address === '127.0.0.1' || listed(address)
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
