import type { Principal } from '@/platform/auth/principal'
import type { Application } from '@/platform/extension/application'
import { compose } from '@/platform/extension/composition'
import { openScope } from '@/platform/extension/containers'
import type { Controllers, Services } from '@/platform/extension/registry'
import { featuresOf } from '@/platform/features/tenant-features'
import { exchanges } from '@/platform/observability/exchange'
import type { Acting, Platform } from '@/platform/platform'
import type { Tenant } from '@/platform/tenants/tenant'
import { uploadFolder } from '@/platform/transfer/upload-folder'
import { permits } from './rule'
import type { TenantContext } from './tenant-context'

/** A tenant's context as the guard gives it: it can also be handed to the platform's functions. */
export interface ActingContext<Who extends Principal = Principal> extends TenantContext<Who>, Acting {
  /** Ends the scope, so that its services can be disposed of. A request's end does this by itself. */
  release(this: void): Promise<void>
}

export async function actingContext<Who extends Principal>(
  platform: Platform,
  application: Application,
  tenant: Tenant,
  principal: Who,
): Promise<ActingContext<Who>> {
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
    log: platform.log,
    uploadFolder: uploadFolder(platform),
    variants: composition.variants,
    release,
    can: (feature) => permits({ feature }, features, principal),
  }
}

/** Enters a tenant as an admin without a request, for the CLI, scheduled tasks and tests. */
export function systemContext({ platform, actor }: Acting, tenant: Tenant): Promise<ActingContext> {
  return actingContext(platform, platform.application, tenant, {
    kind: 'system',
    realm: tenant.id,
    role: 'admin',
    label: actor,
  })
}
