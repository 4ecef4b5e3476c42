import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { enterOperator } from '@/app/guard'
import type { PageProps } from '@/app/page-props'
import { packageFault } from '@/consoles/operator/tenants/package-fault'
import { TenantConfig } from '@/consoles/operator/tenants/tenant-config'
import { TenantHeader } from '@/consoles/operator/tenants/tenant-header'
import { listConfig } from '@/platform/config/tenant-config'
import { publicUrl } from '@/platform/hosts/public-url'
import { routedTenant } from '../routed-tenant'
import { reset, save } from './actions'

export const metadata: Metadata = { title: 'Tenant config' }

export default async function TenantConfigPage(props: PageProps): Promise<ReactNode> {
  const { platform } = await enterOperator()
  const tenant = await routedTenant(platform, props)
  const actions = { save: save.bind(null, tenant.id), reset: reset.bind(null, tenant.id) }
  return (
    <>
      <TenantHeader tenant={tenant} url={publicUrl(platform.settings, tenant)} />
      {await listConfig(platform.application, tenant).then(
        (entries) => <TenantConfig entries={entries} actions={actions} />,
        packageFault,
      )}
    </>
  )
}
