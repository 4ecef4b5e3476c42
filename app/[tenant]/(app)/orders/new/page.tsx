import type { ReactNode } from 'react'
import { enterTenant } from '@/app/guard'
import { createOrder } from '../actions'
import { managed } from '../managed'

export const metadata = { title: 'New order' }

export default async function NewOrderPage(): Promise<ReactNode> {
  const context = await enterTenant({ controller: 'orders', action: 'create' })
  const taxRates = context.controllers.orders.taxRates(null)
  const Form = context.views['orders.form']
  return managed(context, (presentation) => (
    <Form {...presentation} order={null} taxRates={taxRates} save={createOrder} />
  ))
}
