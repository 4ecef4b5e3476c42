import type { Order, OrderLine } from '../resource'
import type { Totals } from '../totals'

/** An order as it is about to be saved: checked, numbered and added up. */
export interface PricedOrder extends Totals {
  number: number
  customer: string | null
  state: string | null
  taxCode: string | null
  lines: OrderLine[]
}

export interface OrderProcessor {
  /**
   * Gives the confirmation, which is stored and shown. To refuse the order, throw `invalidField('lines.0.quantity', …)`
   * or another `Problem`. It runs inside the save's transaction: its own writes stand or fall with the order, and
   * the tenant's other writes wait for it. `previous` is null for a new order.
   */
  process(order: PricedOrder, previous: Order | null): string | Promise<string>
}
