import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { enterOperator } from '@/app/guard'
import type { PageProps } from '@/app/page-props'
import { TenantHeader } from '@/consoles/operator/tenants/tenant-header'
import { TenantHosts } from '@/consoles/operator/tenants/tenant-hosts'
import { publicUrl, subdomainOf } from '@/platform/hosts/public-url'
import { routedTenant } from '../routed-tenant'
import { add, makePrimary, remove } from './actions'

export const metadata: Metadata = { title: 'Tenant hosts' }

export default async function TenantHostsPage(props: PageProps): Promise<ReactNode> {
  const { platform } = await enterOperator()
  const tenant = await routedTenant(platform, props)
  const { id } = tenant
  return (
    <>
      <TenantHeader tenant={tenant} url={publicUrl(platform.settings, tenant)} />
      <TenantHosts
        hosts={tenant.hosts}
        subdomain={subdomainOf(platform.settings, tenant.slug)}
        actions={{
          add: add.bind(null, id),
          remove: remove.bind(null, id),
          makePrimary: makePrimary.bind(null, id),
        }}
      />
    </>
  )
}
