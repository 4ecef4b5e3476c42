import type { ReactNode } from 'react'
import { ResourceList, type ResourceListProps } from '@/resources/screens/resource-list'
import type { OrderHeader, orders } from '../resource'
import type { Presentation } from './presentation'
import { OrderLink } from './order-link'

export type OrderListProps = ResourceListProps<typeof orders> & Presentation

export function OrderList({ taxColumns, ...props }: OrderListProps): ReactNode {
  const taxColumn = { hiddenByDefault: !taxColumns }
  const columns = {
    number: { align: 'left', width: 9, cell: (order: OrderHeader) => <OrderLink order={order} /> } as const,
    state: { width: 7 },
    taxCode: { ...taxColumn, width: 11 },
    subtotal: { hiddenByDefault: true },
    tax: taxColumn,
    updatedAt: { hiddenByDefault: false },
  }
  // The table is rendered in the browser too, and shows none of the long values.
  const rows = props.rows.map((row) => ({ ...row, lines: null, items: '' }))
  return <ResourceList {...props} rows={rows} columns={{ ...columns, ...props.columns }} />
}
