import { notFound } from 'next/navigation'
import type { ReactNode } from 'react'
import type { PageProps } from '@/app/page-props'
import type { Order } from '@/modules/orders'
import type { ViewProps } from '@/platform/extension/registry'
import type { TenantContext } from '@/platform/guard/tenant-context'
import { orRefuse } from '@/platform/next/guard'
import { routes } from '@/routes'

/** Puts a screen inside the tenant's order-management view. */
export function managed(
  { views, variants }: TenantContext,
  screen: ViewProps['orders.management']['screen'],
): ReactNode {
  const Management = views['orders.management']
  return <Management views={views} variants={variants} screen={screen} />
}

export async function requestedOrder({ controllers }: TenantContext, { params }: PageProps): Promise<Order> {
  const { id } = routes.orders.show.read(await params) ?? notFound()
  return orRefuse(controllers.orders.show(id))
}
