import type { ComponentType } from 'react'
import type { OrderTotalsProps } from '../partials/totals'
import type { OrderHeader, orders } from '../resource'

/** What the order-management view decides for the screens under it. */
export interface Presentation {
  /** The declaration, labelled as this tenant calls its orders. */
  resource: typeof orders
  Totals: ComponentType<OrderTotalsProps>
  /** The states for which `Totals` is a partial of their own. */
  boundStates: readonly string[]
  /** Whether the list starts with its tax columns shown. */
  taxColumns: boolean
}

export function orderTitle({ label }: Presentation['resource'], { number }: OrderHeader): string {
  return `${label.one} ${number}`
}
