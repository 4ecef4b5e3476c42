import type { ReactNode } from 'react'
import type { TenantContext } from '@/platform/guard/tenant-context'
import { PlainTotals } from '../partials/totals'
import { orders } from '../resource'
import type { Presentation } from './presentation'

export interface OrderManagementProps extends Pick<TenantContext, 'views' | 'variants'> {
  /** Renders the list, form, detail or printable page that was asked for. */
  screen: (presentation: Presentation) => ReactNode
}

interface Kind {
  label: { one: string; many: string }
  /** Shows the `orders.totals` partial that is bound to the order's state, and the list's tax columns. */
  taxed: boolean
}

/** Stands around every screen of orders. Each alternative is this with other choices. */
export function OrderManagement({
  views,
  variants,
  screen,
  label,
  taxed,
}: OrderManagementProps & Kind): ReactNode {
  return screen({
    resource: { ...orders, label },
    Totals: taxed ? views['orders.totals'] : PlainTotals,
    boundStates: taxed ? Object.keys(variants('orders.totals').byKey) : [],
    taxColumns: taxed,
  })
}

export function GeneralOrders(props: OrderManagementProps): ReactNode {
  return <OrderManagement {...props} label={orders.label} taxed />
}

export function WorkOrders(props: OrderManagementProps): ReactNode {
  return <OrderManagement {...props} label={{ one: 'Work Order', many: 'Work Orders' }} taxed={false} />
}

export function PurchaseOrders(props: OrderManagementProps): ReactNode {
  return <OrderManagement {...props} label={{ one: 'Purchase Order', many: 'Purchase Orders' }} taxed />
}
