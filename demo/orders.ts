import { taxRates, type OrderInput } from '@/modules/orders'
import { setConfig } from '@/platform/config/tenant-config'
import { setBinding } from '@/platform/extension/bindings'
import { systemContext, type ActingContext } from '@/platform/guard/acting-context'

const BETWEEN_ORDERS_MS = 9 * 24 * 60 * 60 * 1000

interface OrderDemo {
  bindings: Record<string, string>
  rates?: Record<string, number>
  count: number
  customers: Omit<OrderInput, 'lines'>[]
  prices: Record<string, string>
}

const DEMOS: Record<string, OrderDemo> = {
  acme: {
    bindings: { 'orders.management': 'work-orders' },
    count: 14,
    customers: [
      { customer: 'Example Bakery', state: 'AZ' },
      { customer: 'Sample Street Garage', state: 'NM' },
      { customer: 'Placeholder Farms', state: 'AZ' },
      { customer: 'Demo County Library', state: 'UT' },
    ],
    prices: {
      'Site inspection': '120.00',
      'Labour, one hour': '85.00',
      'Pump seal kit': '42.50',
      'Air filter': '18.95',
      'Call-out after hours': '210.00',
    },
  },
  globex: {
    bindings: { 'orders.management': 'purchase-orders', 'orders.totals:FL': 'with-tax' },
    rates: { FL: 6 },
    count: 18,
    customers: [
      { customer: 'Example Render Farm', state: 'FL' },
      { customer: 'Sample School Trust', state: 'OR', taxCode: 'NP-0001' },
      { customer: 'Placeholder Games', state: 'FL' },
      { customer: 'Demo Animal Shelter', state: 'MT', taxCode: 'NP-0002' },
      { customer: 'Mock Design Studio', state: 'DE' },
    ],
    prices: {
      'Video card, 8 GB': '150.00',
      'Power supply, 750 W': '89.99',
      'Monitor, 27 inch': '249.00',
      'DisplayPort cable': '12.49',
      'Video card, 16 GB': '479.00',
      'Memory kit, 32 GB': '104.50',
      'Case fan': '9.95',
    },
  },
  initech: {
    bindings: {},
    count: 4,
    customers: [
      { customer: 'Example Accounting', state: 'TX' },
      { customer: 'Sample Insurance', state: 'OK' },
    ],
    prices: { 'Printer repair': '95.00', 'Toner cartridge': '64.90', Stapler: '14.25' },
  },
}

/** Sets the tenant's bindings and tax rates first, so that its orders are saved as its users' would be. */
export async function seedOrders(context: ActingContext): Promise<void> {
  const demo = DEMOS[context.tenant.slug]
  if (!demo) return
  let { tenant } = context
  for (const [target, choice] of Object.entries(demo.bindings))
    tenant = await setBinding(context, tenant, target, choice)
  if (demo.rates) tenant = await setConfig(context, tenant, taxRates.key, demo.rates)

  const { controllers, unitOfWork, release } = await systemContext(context, tenant)
  const prices = Object.entries(demo.prices)
  await unitOfWork.run(async (db) => {
    for (let index = 0; index < demo.count; index++) {
      const first = index % prices.length
      const lines = [...prices, ...prices]
        .slice(first, first + 1 + (index % 3))
        .map(([item, unitPrice], position) => ({ item, unitPrice, quantity: 2 - ((index + position) % 2) }))
      const customer = demo.customers[index % demo.customers.length]
      const { id } = await controllers.orders.create({ ...customer, lines })
      // Spread over the past months, so that reports have something to chart.
      const at = new Date(Date.now() - (demo.count - 1 - index) * BETWEEN_ORDERS_MS)
      await db.order.update({ where: { id }, data: { createdAt: at, updatedAt: at } })
      await db.recordChange.updateMany({ where: { resource: 'orders', recordId: id }, data: { at } })
    }
  })
  await release()
}
