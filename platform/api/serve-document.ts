import { loadPackage, type Application } from '@/platform/extension/application'
import { FeatureSet, resolveFeatures } from '@/platform/features/feature-tree'
import { featuresOf, featureTree } from '@/platform/features/tenant-features'
import { isOffered } from '@/platform/guard/rule'
import { findSite } from '@/platform/hosts/find-site'
import type { Platform } from '@/platform/platform'
import { findTenantById } from '@/platform/tenants/find-tenant'
import type { Tenant } from '@/platform/tenants/tenant'
import { findCaller } from './authenticate'
import { openApiDocument } from './document'
import { operationsOf } from './operations'
import { nothingHere } from './perform'
import { jsonReply } from './replies'

/** Keyed by the cached tenant, which the catalog replaces on any change. */
const written = new WeakMap<Tenant | Application, string>()

/**
 * Whose API a request asks about: its host's tenant, else its credential's, else nobody's in particular. The
 * description is public, and holds none of a tenant's data.
 */
export async function describedTenant(
  platform: Platform,
  application: Application,
  headers: Headers,
): Promise<Tenant | null> {
  const site = await findSite(platform, headers.get('host'))
  const caller = site.kind === 'tenant' ? null : await findCaller(platform, headers)
  const tenant =
    site.kind === 'tenant' ? site.tenant : caller && (await findTenantById(platform, caller.realm))
  if (tenant && !(await featuresOf(application, tenant)).isOn('api')) throw nothingHere()
  return tenant
}

async function write(application: Application, tenant: Tenant | null): Promise<string> {
  const features = tenant
    ? await featuresOf(application, tenant)
    : new FeatureSet(resolveFeatures(featureTree(application), { plan: {}, tenant: {}, switchedOff: [] }))
  const operations = operationsOf(application, await loadPackage(application, tenant?.package ?? null))
  const offered = operations.filter(({ rule }) => isOffered(rule, features))
  return JSON.stringify(openApiDocument(offered, tenant))
}

export async function serveDocument(
  platform: Platform,
  application: Application,
  headers: Headers,
): Promise<Response> {
  const tenant = await describedTenant(platform, application, headers)
  const json = written.get(tenant ?? application) ?? (await write(application, tenant))
  written.set(tenant ?? application, json)
  return jsonReply(json)
}
