import type { FeaturePath } from '@/platform/extension/registry'
import { featuresOf } from '@/platform/features/tenant-features'
import type { Platform } from '@/platform/platform'
import { findTenantById, requireTenant } from '@/platform/tenants/find-tenant'
import type { Tenant } from '@/platform/tenants/tenant'
import { OPERATOR_REALM } from './realm'

/** The tenant whose site a realm signs in to. Null is the root host. */
export async function tenantOf(platform: Platform, realm: string): Promise<Tenant | null> {
  return realm === OPERATOR_REALM ? null : requireTenant(platform, realm)
}

/** False for the operators' realm, and for a tenant whose package cannot be loaded. */
export async function isOnFor(platform: Platform, realm: string, feature: FeaturePath): Promise<boolean> {
  const tenant = await findTenantById(platform, realm)
  const features = tenant && (await featuresOf(platform.application, tenant).catch(() => null))
  return features?.isOn(feature) ?? false
}
