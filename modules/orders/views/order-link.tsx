import type { ReactNode } from 'react'
import { routes } from '@/routes'
import { Link } from '@/ui/link'
import type { OrderHeader } from '../resource'

export function OrderLink({ order: { id, number } }: { order: OrderHeader }): ReactNode {
  return (
    <Link
      href={routes.orders.show({ id })}
      className="block rounded-xs py-1 font-medium text-link tabular-nums -outline-offset-2 hover:underline"
    >
      {`No. ${number}`}
    </Link>
  )
}
