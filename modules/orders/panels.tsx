import { ReceiptText } from 'lucide-react'
import type { ReactNode } from 'react'
import type { Panel } from '@/platform/extension/definitions'
import type { TenantContext } from '@/platform/guard/tenant-context'
import { queryFor } from '@/platform/query/query-builder'
import { routes } from '@/routes'
import { Card } from '@/ui/card'
import { Blank } from '@/ui/description-list'
import { EmptyState } from '@/ui/empty-state'
import { formatCount, formatMoney } from '@/ui/format'
import { Link } from '@/ui/link'
import { orders } from './resource'
import { OrderLink } from './views/order-link'

const LATEST = queryFor(orders).sort('number', 'desc').take(5)

async function latestOrders({ controllers }: TenantContext): Promise<ReactNode> {
  const { rows, total } = await controllers.orders.list(LATEST.query)
  const all = total > rows.length && <Link href={routes.orders.list()}>{`All ${formatCount(total)}`}</Link>
  return (
    <Card title="Latest orders" actions={all} flush>
      {total === 0 ? (
        <EmptyState icon={<ReceiptText />} title="No orders yet" />
      ) : (
        <ul className="divide-y divide-line">
          {rows.map((order) => (
            <li
              key={order.id}
              className="grid h-10 grid-cols-[auto_minmax(0,1fr)_auto] items-center gap-4 px-4"
            >
              <OrderLink order={order} />
              <span className="truncate">{order.customer ?? <Blank />}</span>
              <span className="tabular-nums">{formatMoney(order.total)}</span>
            </li>
          ))}
        </ul>
      )}
    </Card>
  )
}

export const orderPanels: Panel[] = [{ place: 'cards', feature: 'orders', render: latestOrders }]
