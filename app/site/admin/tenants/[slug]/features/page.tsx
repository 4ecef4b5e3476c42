import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { enterOperator } from '@/app/guard'
import type { PageProps } from '@/app/page-props'
import { packageFault } from '@/consoles/operator/tenants/package-fault'
import { TenantFeatures } from '@/consoles/operator/tenants/tenant-features'
import { TenantHeader } from '@/consoles/operator/tenants/tenant-header'
import { featuresOf } from '@/platform/features/tenant-features'
import { publicUrl } from '@/platform/hosts/public-url'
import { planFeatures } from '@/platform/plans/plan-features'
import { routedTenant } from '../routed-tenant'
import { choose } from './actions'

export const metadata: Metadata = { title: 'Tenant features' }

export default async function TenantFeaturesPage(props: PageProps): Promise<ReactNode> {
  const { platform } = await enterOperator()
  const tenant = await routedTenant(platform, props)
  const inPlan = await planFeatures(platform.application, tenant.plan.features)
  return (
    <>
      <TenantHeader tenant={tenant} url={publicUrl(platform.settings, tenant)} />
      {await featuresOf(platform.application, tenant).then(
        ({ all }) => (
          <TenantFeatures
            tenant={tenant}
            features={all}
            inPlan={inPlan}
            action={choose.bind(null, tenant.id)}
          />
        ),
        packageFault,
      )}
    </>
  )
}
