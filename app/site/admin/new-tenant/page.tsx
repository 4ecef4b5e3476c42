import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { enterOperator } from '@/app/guard'
import { NewTenant } from '@/consoles/operator/tenants/new-tenant'
import { listPlans } from '@/platform/plans/plans'
import { listServers } from '@/platform/servers/servers'
import { create } from './actions'

export const metadata: Metadata = { title: 'New tenant' }

export default async function NewTenantPage(): Promise<ReactNode> {
  const { platform } = await enterOperator()
  return (
    <NewTenant
      action={create}
      rootDomain={platform.settings.FREEHOLD_ROOT_DOMAIN}
      plans={await listPlans(platform)}
      servers={await listServers(platform)}
      packages={Object.keys(platform.application.packages)}
    />
  )
}
