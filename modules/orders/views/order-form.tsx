import type { ReactNode } from 'react'
import { nouns } from '@/resources/screens/record'
import { routes } from '@/routes'
import { PageHeader } from '@/ui/page-header'
import { OrderEditor } from '../editor/order-editor'
import type { SaveOrder } from '../editor/version-field'
import type { Order } from '../resource'
import type { TaxRates } from '../totals'
import { orderTitle, type Presentation } from './presentation'

export interface OrderFormProps extends Presentation {
  /** Null for a new order. */
  order: Order | null
  taxRates: TaxRates
  save: SaveOrder
}

export function OrderForm({
  resource,
  Totals,
  boundStates,
  order,
  taxRates,
  save,
}: OrderFormProps): ReactNode {
  const { one } = nouns(resource)
  const back = order
    ? { href: routes.orders.show({ id: order.id }), label: orderTitle(resource, order) }
    : { href: routes.orders.list(), label: resource.label.many }
  // Each partial is sent ahead, so that the editor can switch between them without asking the server.
  const totals = {
    byState: Object.fromEntries(
      boundStates.map((state) => [state, <Totals key={state} state={state} editing />]),
    ),
    otherwise: <Totals state={null} editing />,
  }
  return (
    <>
      <PageHeader title={`${order ? 'Edit' : 'New'} ${one}`} back={back} />
      <OrderEditor {...{ order, taxRates, totals, save }} saveLabel={`Save ${one}`} cancelHref={back.href} />
    </>
  )
}
