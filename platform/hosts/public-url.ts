import type { Settings } from '@/platform/settings/settings'
import type { Tenant } from '@/platform/tenants/tenant'

type Addressed = Pick<Tenant, 'slug' | 'hosts'>

export function subdomainOf(settings: Settings, slug: string): string {
  return `${slug}.${settings.FREEHOLD_ROOT_DOMAIN}`
}

/** A tenant's primary host, or the root host for null. */
export function primaryHost(settings: Settings, tenant: Addressed | null): string {
  if (!tenant) return settings.FREEHOLD_ROOT_DOMAIN
  return tenant.hosts.find(({ primary }) => primary)?.host ?? subdomainOf(settings, tenant.slug)
}

export interface ServingHost {
  host: string
  primary: boolean
  /** False for the subdomain, which cannot be removed. */
  custom: boolean
}

export function servingHosts(settings: Settings, tenant: Addressed): ServingHost[] {
  const primary = primaryHost(settings, tenant)
  return [subdomainOf(settings, tenant.slug), ...tenant.hosts.map(({ host }) => host)].map((host, index) => ({
    host,
    primary: host === primary,
    custom: index > 0,
  }))
}

/** For mail and the CLI. Built from the catalog and settings alone, never from a request's headers. */
export function publicUrl(settings: Settings, tenant: Addressed | null, path = ''): string {
  const { FREEHOLD_PUBLIC_SCHEME: scheme, FREEHOLD_PUBLIC_PORT: port } = settings
  return new URL(`${scheme}://${primaryHost(settings, tenant)}:${port}`).origin + path
}

/** For sending a browser to another of our hosts, by the scheme and port on which it reached this one. */
export function siblingUrl(headers: Pick<Headers, 'get'>, host: string, path: string): string {
  const scheme = headers.get('x-forwarded-proto') === 'https' ? 'https' : 'http'
  return `${scheme}://${host}${/:\d{1,5}$/.exec(headers.get('host') ?? '')?.[0] ?? ''}${path}`
}
