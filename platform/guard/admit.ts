import type { Principal } from '@/platform/auth/principal'
import { Problem } from '@/platform/errors/problem'
import type { Application } from '@/platform/extension/application'
import { noteTenant } from '@/platform/observability/exchange'
import type { Platform } from '@/platform/platform'
import type { Tenant } from '@/platform/tenants/tenant'
import { enforce, type Rule } from './rule'
import { selectTenant, type Incoming } from './selectors'
import { actingContext, type ActingContext } from './acting-context'

export function checkServing({ state }: Tenant): void {
  if (state === 'suspended') {
    throw new Problem(
      'forbidden',
      'This site is suspended. Its data is kept; ask your administrator about it.',
    )
  }
  if (state === 'maintenance') {
    throw new Problem('unavailable', 'This site is down for maintenance and will be back shortly.', {
      retryAfterSeconds: 120,
    })
  }
}

/** The one door. Pages, server actions and API handlers all come through here to get a tenant's database. */
export async function admit<Who extends Principal>(
  application: Application,
  request: Incoming & { platform: Platform; principal: Who },
  rule: Rule,
): Promise<ActingContext<Who>> {
  const tenant = await selectTenant(application.selectors, request)
  noteTenant(tenant)
  checkServing(tenant)
  const context = await actingContext(request.platform, application, tenant, request.principal)
  enforce(rule, context.features, context.principal)
  return context
}
