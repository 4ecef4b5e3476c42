import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { enterOperator } from '@/app/guard'
import type { PageProps } from '@/app/page-props'
import { tableQuery } from '@/app/table-query'
import { TenantHeader } from '@/consoles/operator/tenants/tenant-header'
import { UsersScreen } from '@/consoles/users/users-screen'
import { publicUrl } from '@/platform/hosts/public-url'
import { listUsers } from '@/platform/users/list-users'
import { userList } from '@/platform/users/user-fields'
import { routes } from '@/routes'
import { routedTenant } from '../routed-tenant'
import { impersonate, manage } from './actions'

export const metadata: Metadata = { title: 'Tenant users' }

export default async function TenantUsersPage(props: PageProps): Promise<ReactNode> {
  const { platform, principal } = await enterOperator()
  const tenant = await routedTenant(platform, props)
  return (
    <>
      <TenantHeader tenant={tenant} url={publicUrl(platform.settings, tenant)} />
      <UsersScreen
        listing={await listUsers(platform, tenant.id, tableQuery(userList))}
        path={routes.site.operator.tenant.users(tenant)}
        selfId={principal.id}
        action={manage.bind(null, tenant.id)}
        signInAs={impersonate.bind(null, tenant.id)}
      />
    </>
  )
}
