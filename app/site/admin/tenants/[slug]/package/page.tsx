import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { enterOperator } from '@/app/guard'
import type { PageProps } from '@/app/page-props'
import { packageFault } from '@/consoles/operator/tenants/package-fault'
import { TenantBindings } from '@/consoles/operator/tenants/tenant-bindings'
import { TenantHeader } from '@/consoles/operator/tenants/tenant-header'
import { TenantPackage } from '@/consoles/operator/tenants/tenant-package'
import { listAlternatives } from '@/platform/extension/bindings'
import { explainTenant } from '@/platform/extension/explain'
import { publicUrl } from '@/platform/hosts/public-url'
import { routedTenant } from '../routed-tenant'
import { bind, choosePackage } from './actions'

export const metadata: Metadata = { title: 'Tenant package' }

export default async function TenantPackagePage(props: PageProps): Promise<ReactNode> {
  const { platform } = await enterOperator()
  const { application, settings } = platform
  const tenant = await routedTenant(platform, props)
  return (
    <>
      <TenantHeader tenant={tenant} url={publicUrl(settings, tenant)} />
      <TenantPackage
        packages={Object.keys(application.packages)}
        chosen={tenant.package}
        action={choosePackage.bind(null, tenant.id)}
      >
        {await Promise.all([explainTenant(application, tenant), listAlternatives(application, tenant)]).then(
          ([resolutions, bindables]) => (
            <TenantBindings
              resolutions={resolutions}
              bindables={bindables}
              action={bind.bind(null, tenant.id)}
            />
          ),
          packageFault,
        )}
      </TenantPackage>
    </>
  )
}
