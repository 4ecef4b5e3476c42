import { clsx } from 'clsx'
import { ChevronLeft } from 'lucide-react'
import type { ReactNode } from 'react'
import { routes } from '@/routes'
import { LinkButton } from '@/ui/button'
import { CARD } from '@/ui/card'
import type { Order } from '../resource'
import { OrderFacts } from './order-facts'
import { orderTitle, type Presentation } from './presentation'
import { PrintButton } from './print-button'
import { SavedLines } from './saved-lines'

export interface OrderPrintProps extends Presentation {
  order: Order
  /** The tenant, as the letterhead names it. */
  issuer: { name: string; title: string }
}

export function OrderPrint({ resource, Totals, order, issuer }: OrderPrintProps): ReactNode {
  return (
    <div className="mx-auto flex w-full max-w-3xl flex-col gap-4 print:block print:max-w-none">
      <div className="flex justify-between gap-2 print:hidden">
        <LinkButton href={routes.orders.show({ id: order.id })} variant="ghost">
          <ChevronLeft />
          Back to the order
        </LinkButton>
        <PrintButton />
      </div>
      <article className={clsx(CARD, 'space-y-8 p-4 sm:p-10 print:border-0 print:p-0')}>
        <header className="flex flex-wrap items-end justify-between gap-x-8 gap-y-3 border-b-2 border-brand pb-4">
          <div className="min-w-0 wrap-anywhere">
            <p className="font-heading text-lg font-semibold">{issuer.name}</p>
            {issuer.title !== issuer.name && <p className="text-muted">{issuer.title}</p>}
          </div>
          <h1 className="text-[1.375rem]/8 font-semibold tracking-tight">{orderTitle(resource, order)}</h1>
        </header>
        <OrderFacts order={order} />
        <div className="overflow-clip rounded-md border border-line">
          <SavedLines order={order} Totals={Totals} />
        </div>
        <p className="wrap-anywhere text-muted">{order.confirmation}</p>
      </article>
    </div>
  )
}
