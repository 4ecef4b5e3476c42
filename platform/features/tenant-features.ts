import { loadPackage, type Application } from '@/platform/extension/application'
import type { TenantPackage } from '@/platform/extension/definitions'
import type { Features } from '@/platform/extension/registry'
import type { Tenant } from '@/platform/tenants/tenant'
import { FeatureSet, resolveFeatures, type FeatureTree } from './feature-tree'
import { platformFeatures } from './platform-features'

/** Keyed by the cached tenant, which the catalog replaces on any change. */
const resolved = new WeakMap<Tenant, Features>()

export function featureTree(application: Application, ...packages: TenantPackage[]): FeatureTree {
  const declared = (parts: readonly { features?: FeatureTree }[]): FeatureTree[] =>
    parts.map((part) => part.features ?? {})
  return Object.assign(
    {},
    ...declared(application.modules),
    ...declared(packages),
    platformFeatures,
  ) as FeatureTree
}

export async function featuresOf(application: Application, tenant: Tenant): Promise<Features> {
  let features = resolved.get(tenant)
  if (!features) {
    const tree = featureTree(application, await loadPackage(application, tenant.package))
    const levels = { plan: tenant.plan.features, tenant: tenant.features, switchedOff: tenant.switchedOff }
    resolved.set(tenant, (features = new FeatureSet(resolveFeatures(tree, levels))))
  }
  return features
}
