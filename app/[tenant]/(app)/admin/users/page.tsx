import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { enterTenant } from '@/app/guard'
import { tableQuery } from '@/app/table-query'
import { UsersScreen } from '@/consoles/users/users-screen'
import { listUsers } from '@/platform/users/list-users'
import { userList } from '@/platform/users/user-fields'
import { routes } from '@/routes'
import { PageHeader } from '@/ui/page-header'
import { manageTenantUsers } from './actions'

export const metadata: Metadata = { title: 'Users' }

export default async function UsersPage(): Promise<ReactNode> {
  const { platform, tenant, principal } = await enterTenant({ role: 'admin' })
  return (
    <>
      <PageHeader title="Users" description={`Who can sign in to ${tenant.name}, and what they may do.`} />
      <UsersScreen
        listing={await listUsers(platform, tenant.id, tableQuery(userList))}
        path={routes.admin.users.list()}
        selfId={principal.id}
        action={manageTenantUsers}
      />
    </>
  )
}
