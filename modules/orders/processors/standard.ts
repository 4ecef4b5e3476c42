import { countOf, formatMoney } from '@/ui/format'
import type { Order } from '../resource'
import type { OrderProcessor, PricedOrder } from './processor'

/** Accepts every order. */
export class StandardOrderProcessor implements OrderProcessor {
  process({ number, lines, total }: PricedOrder, previous: Order | null): string | Promise<string> {
    const event = previous ? 'updated' : 'received'
    return `Order ${number} ${event}: ${countOf(lines.length, 'line')}, ${formatMoney(total)} in total.`
  }
}
