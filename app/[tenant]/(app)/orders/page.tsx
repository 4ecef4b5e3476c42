import type { ReactNode } from 'react'
import { deleteRecords } from '@/app/[tenant]/(app)/_records/actions'
import { listed } from '@/app/[tenant]/(app)/_records/pages'
import { controllerOf } from '@/app/[tenant]/(app)/_records/screened'
import { enterTenant } from '@/app/guard'
import type { OrderHeader } from '@/modules/orders'
import { orRefuse } from '@/platform/next/guard'
import { UnreadableView } from '@/resources/screens/unreadable-view'
import { managed } from './managed'

export const metadata = { title: 'Orders' }

export default async function OrdersPage(): Promise<ReactNode> {
  const context = await enterTenant({ controller: 'orders', action: 'list' })
  const table = await orRefuse(listed(controllerOf(context, 'orders')))
  const List = context.views['orders.list']
  return managed(context, (presentation) =>
    'cause' in table ? (
      <UnreadableView resource={presentation.resource} cause={table.cause} />
    ) : (
      <List
        {...presentation}
        {...table}
        rows={table.rows as OrderHeader[]}
        may={{ create: context.can('orders.create'), export: context.can('orders.export'), import: false }}
        bulk={{ delete: context.can('orders.delete') ? deleteRecords.bind(null, 'orders') : undefined }}
      />
    ),
  )
}
