import type { Services } from '@/platform/extension/registry'
import type { Listing, Query } from '@/platform/query/query'
import { ResourceController } from '@/resources/resource-controller'
import type { Order, orders } from './resource'
import type { OrderInput, OrderPatch } from './schemas'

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

  override create(input: OrderInput): Promise<Order> {
    return this.services.orderService.place(input)
  }

  override edit(id: number, input: OrderPatch): Promise<Order> {
    return this.services.orderService.revise(id, input)
  }
}
