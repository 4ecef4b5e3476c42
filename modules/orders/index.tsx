import { asClass } from 'awilix'
import { ReceiptText } from 'lucide-react'
import { defineModule } from '@/platform/extension/definitions'
import { resourceApi } from '@/resources/api'
import { RESOURCE_FEATURES, WRITE_FEATURES } from '@/resources/resource-features'
import { routes } from '@/routes'
import { creditLimit, taxRates } from './config'
import { OrdersController } from './controller'
import { orderPanels } from './panels'
import { CreditLimitProcessor } from './processors/credit-limit'
import type { OrderProcessor } from './processors/processor'
import { StandardOrderProcessor } from './processors/standard'
import { OrderRepository } from './repository'
import { orders } from './resource'
import { orderSchemas, STATE_CODE } from './schemas'
import { OrderService } from './service'
import { orderViewAlternatives, orderViews, type OrderViewProps } from './views'

export { OrderRepository, orders, OrdersController, OrderService, StandardOrderProcessor, taxRates }
export { submitOrderForm } from './editor/order-form'
export type { Retry } from './editor/version-field'
export { useOrderFigures } from './partials/figures'
export { OrderManagement } from './views/management'
export type { OrderProcessor, PricedOrder } from './processors/processor'
export type { Order, OrderHeader, OrderLine } from './resource'
export type { OrderInput, OrderPatch } from './schemas'

const features = {
  orders: { label: 'Orders', children: { ...WRITE_FEATURES, export: RESOURCE_FEATURES.export } },
} as const

const api = resourceApi(orders, { ...orderSchemas, without: ['import'] })

declare module '@/platform/extension/registry' {
  interface FeatureRoots {
    orders: typeof features.orders
  }
  interface Services {
    orderRepository: OrderRepository
    orderService: OrderService
    orderProcessor: OrderProcessor
  }
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- It merges with the registry's.
  interface ViewProps extends OrderViewProps {}
  interface Apis {
    orders: typeof api
  }
  interface Controllers {
    orders: OrdersController
  }
}

const processors = {
  standard: asClass(StandardOrderProcessor).scoped(),
  'credit-limit': asClass(CreditLimitProcessor).scoped(),
}

export const ordersModule = defineModule({
  name: 'orders',
  resources: [orders],
  features,
  config: [taxRates, creditLimit],
  services: {
    orderRepository: asClass(OrderRepository).scoped(),
    orderService: asClass(OrderService).scoped(),
    orderProcessor: processors.standard,
  },
  controllers: { orders: OrdersController },
  views: orderViews,
  alternatives: { services: { orderProcessor: processors }, views: orderViewAlternatives },
  partialKeys: {
    'orders.totals': {
      label: 'state',
      of: ({ state }) => state,
      form: { pattern: STATE_CODE, example: 'FL' },
    },
  },
  panels: orderPanels,
  api,
  navigation: [{ label: 'Orders', href: routes.orders.list(), icon: <ReceiptText />, feature: 'orders' }],
})
