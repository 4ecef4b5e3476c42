// The Edge middleware imports this file, so it uses nothing of Node's.

const LABEL = /^[a-z0-9](?:[a-z0-9-]{0,61}[a-z0-9])?$/

/** The first path segment of the root host's pages. */
export const ROOT_SEGMENT = 'site'

/** Names that are routes of ours, or that people and mail systems take to be the installation's own. */
const RESERVED_SLUGS = new Set([
  ROOT_SEGMENT,
  ...'admin api app assets auth autoconfig autodiscover content ftp imap localhost login mail'.split(' '),
  ...'ns1 ns2 operator pop root signup smtp static status wpad www'.split(' '),
])

/** Lower case, without port or trailing dot. */
export function normalizeHost(host: string): string {
  return host.trim().toLowerCase().replace(/:\d*$/, '').replace(/\.$/, '')
}

export function isAddress(host: string): boolean {
  return host.startsWith('[') || /^[\d.]+$/.test(host)
}

export function isHostName(host: string): boolean {
  return host.length <= 253 && !isAddress(host) && host.split('.').every((label) => LABEL.test(label))
}

/** Why a slug cannot be used, if it cannot. */
export function slugFault(slug: string): string | undefined {
  if (!LABEL.test(slug) || slug.slice(2, 4) === '--') {
    return 'Use 1 to 63 lower-case letters, digits and hyphens, with no hyphen first or last, nor two as third and fourth.'
  }
  if (/^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/.test(slug))
    return 'That could be taken for a tenant id. Choose another.'
  return RESERVED_SLUGS.has(slug) ? `"${slug}" is reserved. Choose another.` : undefined
}

export type HostKind =
  | { kind: 'root' }
  | { kind: 'subdomain'; slug: string }
  | { kind: 'custom'; host: string }
  | { kind: 'invalid' }

export function classifyHost(header: string, rootDomain: string): HostKind {
  const host = normalizeHost(header)
  if (host === rootDomain || host === `www.${rootDomain}`) return { kind: 'root' }
  if (host.endsWith(`.${rootDomain}`)) {
    const label = host.slice(0, -rootDomain.length - 1)
    if (!label.includes('.'))
      return slugFault(label) ? { kind: 'invalid' } : { kind: 'subdomain', slug: label }
  }
  return isHostName(host) && host.includes('.') ? { kind: 'custom', host } : { kind: 'invalid' }
}
