import type { ReactNode } from 'react'
import { enterTenant } from '@/app/guard'
import type { PageProps } from '@/app/page-props'
import { managed, requestedOrder } from '../../managed'

export const metadata = { title: 'Order' }

export default async function PrintOrderPage(props: PageProps): Promise<ReactNode> {
  const context = await enterTenant({ controller: 'orders', action: 'show' })
  const order = await requestedOrder(context, props)
  const { name, title } = context.tenant
  const Print = context.views['orders.print']
  return managed(context, (presentation) => (
    <Print {...presentation} order={order} issuer={{ name, title }} />
  ))
}
