import type { ReactNode } from 'react'
import { deleteRecord } from '@/app/[tenant]/(app)/_records/actions'
import { enterTenant } from '@/app/guard'
import type { PageProps } from '@/app/page-props'
import { managed, requestedOrder } from '../managed'

export const metadata = { title: 'Order' }

export default async function OrderPage(props: PageProps): Promise<ReactNode> {
  const context = await enterTenant({ controller: 'orders', action: 'show' })
  const order = await requestedOrder(context, props)
  const history = await context.controllers.orders.history(order.id)
  const Detail = context.views['orders.detail']
  return managed(context, (presentation) => (
    <Detail
      {...presentation}
      order={order}
      history={history}
      mayEdit={context.can('orders.edit')}
      deleteAction={context.can('orders.delete') ? deleteRecord.bind(null, 'orders', order.id) : undefined}
    />
  ))
}
