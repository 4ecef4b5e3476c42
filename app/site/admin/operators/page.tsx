import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { enterOperator } from '@/app/guard'
import { tableQuery } from '@/app/table-query'
import { UsersScreen } from '@/consoles/users/users-screen'
import { listUsers } from '@/platform/users/list-users'
import { OPERATOR_REALM } from '@/platform/users/realm'
import { userList } from '@/platform/users/user-fields'
import { routes } from '@/routes'
import { PageHeader } from '@/ui/page-header'
import { manage } from './actions'

export const metadata: Metadata = { title: 'Operators' }

export default async function OperatorsPage(): Promise<ReactNode> {
  const { platform, principal } = await enterOperator()
  return (
    <>
      <PageHeader title="Operators" description="Each can do everything in this console, to every tenant." />
      <UsersScreen
        listing={await listUsers(platform, OPERATOR_REALM, tableQuery(userList))}
        path={routes.site.operator.operators.list()}
        selfId={principal.id}
        action={manage}
      />
    </>
  )
}
