import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { enterOperator } from '@/app/guard'
import type { PageProps } from '@/app/page-props'
import { readActivity } from '@/consoles/data/read-activity'
import { Overview } from '@/consoles/operator/tenants/overview'
import { TenantHeader } from '@/consoles/operator/tenants/tenant-header'
import { listPlans } from '@/platform/plans/plans'
import { describeTenants, type TenantSummary } from '@/platform/tenants/describe-tenant'
import { isCurrentSchema } from '@/platform/tenants/list-tenants'
import { tenantUsage } from '@/platform/tenants/tenant-usage'
import { remove, save, setState } from './actions'
import { routedTenant } from './routed-tenant'

export const metadata: Metadata = { title: 'Tenant' }

export default async function TenantPage(props: PageProps): Promise<ReactNode> {
  const { platform } = await enterOperator()
  const tenant = await routedTenant(platform, props)
  const { id } = tenant
  const [summary] = (await describeTenants(platform, id)) as [TenantSummary]
  const current = isCurrentSchema(platform, summary.schemaVersion)
  const [deletion] = await readActivity(platform, { realm: id, kinds: ['delete'] })
  return (
    <>
      <TenantHeader tenant={tenant} url={summary.url} />
      <Overview
        tenant={tenant}
        facts={{ ...summary, ...(await tenantUsage(platform, id)), current }}
        deletionFailure={deletion?.cause ?? null}
        plans={await listPlans(platform)}
        rootDomain={platform.settings.FREEHOLD_ROOT_DOMAIN}
        actions={{
          save: save.bind(null, id),
          setState: setState.bind(null, id),
          remove: remove.bind(null, id),
        }}
      />
    </>
  )
}
