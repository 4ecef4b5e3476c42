import type { ReactNode } from 'react'
import { enterTenant } from '@/app/guard'
import type { PageProps } from '@/app/page-props'
import { editOrder } from '../../actions'
import { managed, requestedOrder } from '../../managed'

export const metadata = { title: 'Edit order' }

export default async function EditOrderPage(props: PageProps): Promise<ReactNode> {
  const context = await enterTenant({ controller: 'orders', action: 'edit' })
  const order = await requestedOrder(context, props)
  const taxRates = context.controllers.orders.taxRates(order)
  const Form = context.views['orders.form']
  return managed(context, (presentation) => (
    <Form {...presentation} order={order} taxRates={taxRates} save={editOrder.bind(null, order.id)} />
  ))
}
