import { Printer } from 'lucide-react'
import type { ReactNode } from 'react'
import type { Value } from '@/platform/resource/fields'
import type { HistoryEntry } from '@/platform/resource/history'
import { ResourceDetail, type ResourceDetailProps } from '@/resources/screens/resource-detail'
import { routes } from '@/routes'
import { Alert } from '@/ui/alert'
import { LinkButton } from '@/ui/button'
import { Card } from '@/ui/card'
import type { Order, OrderHeader, orders } from '../resource'
import { OrderFacts } from './order-facts'
import { orderTitle, type Presentation } from './presentation'
import { SavedLines } from './saved-lines'

export interface OrderDetailProps extends Omit<ResourceDetailProps<typeof orders>, 'record'>, Presentation {
  order: Order
}

function linesMissingFrom(other: Value, text: Value): Value {
  const others = new Set(String(other).split('\n'))
  return (
    String(text ?? '')
      .split('\n')
      .filter((line) => !others.has(line))
      .join('; ') || null
  )
}

/** Shows only the lines that differ, which in a long order would otherwise be cut off. */
function withChangedLines(entry: HistoryEntry): HistoryEntry {
  const { items } = entry.changes
  if (!items) return entry
  const differing = {
    from: linesMissingFrom(items.to, items.from),
    to: linesMissingFrom(items.from, items.to),
  }
  return {
    ...entry,
    changes: { ...entry.changes, items: (differing.from ?? differing.to) ? differing : items },
  }
}

export function OrderDetail({
  order,
  Totals,
  history,
  actions,
  children,
  ...props
}: OrderDetailProps): ReactNode {
  const header: OrderHeader = order
  return (
    <ResourceDetail
      {...props}
      record={header}
      title={orderTitle(props.resource, order)}
      history={history.map(withChangedLines)}
      actions={
        <>
          {actions}
          <LinkButton href={routes.orders.print({ id: order.id })}>
            <Printer />
            Print
          </LinkButton>
        </>
      }
      details={
        <>
          <Alert tone="success" title="Confirmation">
            {order.confirmation}
          </Alert>
          <Card title="Details">
            <OrderFacts order={order} />
          </Card>
        </>
      }
    >
      <Card title="Lines" flush>
        <SavedLines order={order} Totals={Totals} />
      </Card>
      {children}
    </ResourceDetail>
  )
}
