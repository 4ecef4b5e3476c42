import type { ReactNode } from 'react'
import { DescriptionList } from '@/ui/description-list'
import { Time } from '@/ui/time'
import type { Order } from '../resource'

export function OrderFacts({ order }: { order: Order }): ReactNode {
  const items = [
    { label: 'Customer', value: order.customer },
    { label: 'State', value: order.state },
    { label: 'Placed', value: <Time value={order.createdAt} /> },
    { label: 'Last changed', value: <Time value={order.updatedAt} /> },
  ]
  return <DescriptionList items={items} />
}
