import { invalidField } from '@/platform/errors/problem'
import type { Acting } from '@/platform/platform'
import { changeTenant } from '@/platform/tenants/change-tenant'
import type { Tenant } from '@/platform/tenants/tenant'
import { featuresOf } from './tenant-features'

/** The operator's setting for one tenant, which outranks its plan. Null leaves the path to the plan again. */
export function setFeature(
  acting: Acting,
  tenant: Tenant,
  path: string,
  on: boolean | null,
): Promise<Tenant> {
  const summary = on === null ? `Left ${path} to the plan` : `Turned ${path} ${on ? 'on' : 'off'}`
  return changeTenant(
    acting,
    tenant,
    { action: 'tenant.feature', summary, log: 'operator' },
    async (current) => {
      const features = await featuresOf(acting.platform.application, current)
      if (on !== null && !features.find(path)) {
        const paths = features.all.map((feature) => feature.path).join(', ')
        throw invalidField('path', `There is no feature ${path}. The features are: ${paths}.`)
      }
      const others = Object.fromEntries(Object.entries(current.features).filter(([key]) => key !== path))
      return {
        features: on === null ? others : { ...others, [path]: on },
        switchedOff: current.switchedOff.filter((key) => key !== path),
      }
    },
  )
}
