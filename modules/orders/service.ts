import { isDeepStrictEqual } from 'node:util'
import { readConfig } from '@/platform/config/config-value'
import { parseInput } from '@/platform/errors/parse-input'
import { invalidField } from '@/platform/errors/problem'
import type { Services } from '@/platform/extension/registry'
import { MAX_MONEY, toCents } from '@/platform/resource/money'
import { formatMoney } from '@/ui/format'
import { taxRates } from './config'
import type { PricedOrder } from './processors/processor'
import type { Order, OrderLine } from './resource'
import { orderSchemas, type OrderInput, type OrderPatch } from './schemas'
import { lineAmount, rateFor, ratesFor, totalsOf, type TaxRates } from './totals'

type Entered = Pick<PricedOrder, 'customer' | 'state' | 'taxCode' | 'lines'>

function checkSize(lines: readonly OrderLine[], total: string): void {
  const tooLarge = (amount: string): boolean => toCents(amount) > toCents(MAX_MONEY)
  if (!tooLarge(total)) return
  const limit = formatMoney(MAX_MONEY)
  const index = lines.findIndex((line) => tooLarge(lineAmount(line)))
  throw index === -1
    ? invalidField('lines', `An order's total, with tax, may be at most ${limit}. Split the order.`)
    : invalidField(`lines.${index}.unitPrice`, `A line may come to at most ${limit}.`)
}

/** Saves an order's header and lines as one unit of work, with its number, totals and confirmation. */
export class OrderService {
  constructor(protected readonly services: Services) {}

  /** The rates that apply to a new order, or to changes of this one. */
  taxRates(order: Order | null = null): TaxRates {
    return ratesFor(readConfig(this.services.tenant, taxRates), order)
  }

  async place(input: OrderInput): Promise<Order> {
    const { customer = null, state = null, taxCode = null, lines } = parseInput(orderSchemas.create, input)
    return this.save({ customer, state, taxCode, lines }, null)
  }

  /** Changes what `input` names. Writing what is already there changes nothing and processes nothing. */
  async revise(id: number, input: OrderPatch): Promise<Order> {
    const patch = parseInput(orderSchemas.patch, input)
    const { unitOfWork, orderRepository } = this.services
    return unitOfWork.run(async () => {
      const previous = await orderRepository.get(id)
      orderRepository.checkVersion(previous, patch.version)
      const { customer = previous.customer, state = previous.state } = patch
      const { taxCode = previous.taxCode, lines = previous.lines } = patch
      const entered = { customer, state, taxCode, lines }
      return isDeepStrictEqual({ ...previous, ...entered }, previous)
        ? previous
        : this.save(entered, previous)
    })
  }

  protected save(entered: Entered, previous: Order | null): Promise<Order> {
    const { unitOfWork, orderRepository, orderProcessor } = this.services
    const totals = totalsOf(entered.lines, rateFor(this.taxRates(previous), entered.state))
    checkSize(entered.lines, totals.total)
    return unitOfWork.run(async () => {
      const order = {
        ...entered,
        ...totals,
        number: previous?.number ?? (await orderRepository.nextNumber()),
      }
      // A copy, so that no processor can make the stored totals differ from the stored lines.
      const confirmation = await orderProcessor.process(structuredClone(order), previous)
      return orderRepository.save(order, confirmation, previous)
    })
  }
}
