import type { Principal } from '@/platform/auth/principal'
import type { UnitOfWork } from '@/platform/database/unit-of-work'
import type { Application } from '@/platform/extension/application'
import { compose, type Composition } from '@/platform/extension/composition'
import { openScope } from '@/platform/extension/containers'
import type { Views } from '@/platform/extension/definitions'
import type { Controllers, Services } from '@/platform/extension/registry'
import type { FeaturePath, Features } from '@/platform/features/feature-tree'
import { featuresOf } from '@/platform/features/tenant-features'
import { exchanges } from '@/platform/observability/exchange'
import type { Acting, Platform } from '@/platform/platform'
import type { Tenant } from '@/platform/tenants/tenant'
import { permits } from './rule'

/** All that a request may use, fixed to one tenant. */
export interface TenantContext<Who extends Principal = Principal> extends Acting {
  tenant: Tenant
  principal: Who
  features: Features
  unitOfWork: UnitOfWork
  services: Services
  controllers: Controllers
  views: Views
  /** What a keyed partial is for each bound key, and for any other, without the package's wrapper. */
  variants: Composition['variants']
  /** Whether the feature is on and the principal's role reaches it: for hiding what would be refused. */
  can(path: FeaturePath): boolean
  /** Ends the scope, so that its services can be disposed of. A request's end does this by itself. */
  release(this: void): Promise<void>
}

export async function tenantContext<Who extends Principal>(
  platform: Platform,
  application: Application,
  tenant: Tenant,
  principal: Who,
): Promise<TenantContext<Who>> {
  const features = await featuresOf(application, tenant)
  const composition = await compose(application, tenant)
  const { services, release } = openScope(platform, composition, { tenant, features, principal })
  void exchanges.getStore()?.ended?.then(release)
  const classes = composition.controllers as Record<
    string | symbol,
    (new (services: Services) => object) | undefined
  >
  const controllers = new Proxy<Record<string | symbol, object | undefined>>(
    {},
    {
      get: (made, name) => (made[name] ??= classes[name] && new classes[name](services)),
    },
  )
  return {
    platform,
    actor: principal.label,
    tenant,
    principal,
    features,
    unitOfWork: services.unitOfWork,
    services,
    controllers: controllers as unknown as Controllers,
    views: composition.views,
    variants: composition.variants,
    release,
    can: (feature) => permits({ feature }, features, principal),
  }
}

/** Enters a tenant as an admin without a request, for the CLI, scheduled tasks and tests. */
export function systemContext({ platform, actor }: Acting, tenant: Tenant): Promise<TenantContext> {
  return tenantContext(platform, platform.application, tenant, {
    kind: 'system',
    realm: tenant.id,
    role: 'admin',
    label: actor,
  })
}
