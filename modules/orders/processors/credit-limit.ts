import { readConfig } from '@/platform/config/config-value'
import { invalidField } from '@/platform/errors/problem'
import type { Services } from '@/platform/extension/registry'
import { fromCents, toCents } from '@/platform/resource/money'
import { formatMoney } from '@/ui/format'
import { creditLimit } from '../config'
import type { Order } from '../resource'
import type { OrderProcessor, PricedOrder } from './processor'

function monthAround(instant: Date): { from: Date; before: Date } {
  const start = (offset: number): Date =>
    new Date(Date.UTC(instant.getUTCFullYear(), instant.getUTCMonth() + offset))
  return { from: start(0), before: start(1) }
}

/** Sells on account: a customer's orders of one calendar month (UTC) may not pass `orders.creditLimit`. */
export class CreditLimitProcessor implements OrderProcessor {
  constructor(private readonly services: Services) {}

  async process({ number, customer, total }: PricedOrder, previous: Order | null): Promise<string> {
    if (customer === null) throw invalidField('customer', 'Name the customer whose account is to be charged.')
    const { orderRepository, tenant } = this.services
    const month = monthAround(previous ? new Date(previous.createdAt) : new Date())
    const others = await orderRepository.sumOfTotals({ customer, ...month, exceptId: previous?.id })
    const left = toCents(readConfig(tenant, creditLimit)) - toCents(others) - toCents(total)
    // An order may always be cut down, even under a limit that has since been lowered.
    const grows = previous?.customer !== customer || toCents(total) > toCents(previous.total)
    if (left < 0n && grows) {
      const excess = formatMoney(fromCents(-left))
      throw invalidField('customer', `This order is ${excess} over the customer's credit for the month.`)
    }
    return `Order ${number} charged to account: ${formatMoney(fromCents(left < 0n ? 0n : left))} of the month's credit is left.`
  }
}
