import { Problem } from '@/platform/errors/problem'
import type { Services } from '@/platform/extension/registry'
import type { Listing, Query } from '@/platform/query/query'
import { ResourceController } from '@/resources/resource-controller'
import type { Order, orders } from './resource'
import type { OrderInput, OrderPatch } from './schemas'
import type { TaxRates } from './totals'

export class OrdersController extends ResourceController<typeof orders> {
  constructor(services: Services) {
    super(services.orderRepository, services)
  }

  override list(query: Query): Promise<Listing<Order>> {
    return this.services.orderRepository.list(query)
  }

  override show(id: number): Promise<Order> {
    return this.services.orderRepository.get(id)
  }

  /** The rates by which the editor shows tax while it is typed in. */
  taxRates(order: Order | null): TaxRates {
    return this.services.orderService.taxRates(order)
  }

  override create(input: OrderInput): Promise<Order> {
    return this.services.orderService.place(input)
  }

  override import(): Promise<never> {
    const message = 'Orders cannot be imported from a file. Create each through the API, with its lines.'
    return Promise.reject(new Problem('bad-request', message))
  }

  override edit(id: number, input: OrderPatch): Promise<Order> {
    return this.services.orderService.revise(id, input)
  }
}
