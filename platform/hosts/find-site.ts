import type { Settings } from '@/platform/settings/settings'
import { findTenantById, findTenantBySlug, type WithCatalog } from '@/platform/tenants/find-tenant'
import type { Tenant } from '@/platform/tenants/tenant'
import { classifyHost } from './host-name'

/** The part of the platform that finding a site needs. */
export interface SiteLookup extends WithCatalog {
  settings: Settings
}

/** What a host serves. */
export type Site =
  | { kind: 'root' }
  | { kind: 'tenant'; tenant: Tenant }
  /** The subdomain that `tenant` had before it was renamed. */
  | { kind: 'moved'; tenant: Tenant }
  | { kind: 'unknown' }

export async function findSite(platform: SiteLookup, hostHeader: string | null | undefined): Promise<Site> {
  const { catalog, settings } = platform
  const found = classifyHost(hostHeader ?? '', settings.FREEHOLD_ROOT_DOMAIN)
  if (found.kind === 'root') return found
  if (found.kind === 'invalid') return { kind: 'unknown' }

  const direct = found.kind === 'subdomain' && (await findTenantBySlug(platform, found.slug))
  if (direct) return { kind: 'tenant', tenant: direct }
  const link = await catalog.cached<{ tenantId: string }>(
    `host:${found.kind === 'custom' ? found.host : found.slug}`,
    (db) =>
      found.kind === 'custom'
        ? db.host.findUnique({ where: { host: found.host } })
        : db.formerSlug.findUnique({ where: { slug: found.slug } }),
    ({ tenantId }) => tenantId,
  )
  const tenant = link && (await findTenantById(platform, link.tenantId))
  return tenant ? { kind: found.kind === 'custom' ? 'tenant' : 'moved', tenant } : { kind: 'unknown' }
}
