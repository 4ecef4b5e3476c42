import { classifyHost, ROOT_SEGMENT } from './host-name'

/** The route segment for a host. A slug has no dot and a custom host has one, so no two hosts share a segment. */
export function segmentForHost(host: string, rootDomain: string): string {
  const found = classifyHost(host, rootDomain)
  if (found.kind === 'root') return ROOT_SEGMENT
  if (found.kind === 'subdomain') return found.slug
  return found.kind === 'custom' ? `at.${found.host}` : 'unknown.'
}

/** Every host is rewritten, the root too, so no path that a visitor types reaches another tenant's segment. */
export function rewritePath(host: string, path: string, rootDomain: string): string {
  return `/${segmentForHost(host, rootDomain)}${path === '/' ? '' : path}`
}
