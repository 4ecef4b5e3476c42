'use server'

import { refresh } from 'next/cache'
import { redirect } from 'next/navigation'
import { attempt } from '@/app/attempt'
import { enterTenant } from '@/app/guard'
import { submitOrderForm, type Order, type Retry } from '@/modules/orders'
import { isProblem, Problem } from '@/platform/errors/problem'
import { routes } from '@/routes'
import type { FormState } from '@/ui/form/form-state'

/** The refresh also drops the pages that the browser keeps for Back. */
function show({ id }: Order): never {
  refresh()
  redirect(routes.orders.show({ id }))
}

export async function createOrder(_: FormState<Retry>, form: FormData): Promise<FormState<Retry>> {
  const { controllers } = await enterTenant({ controller: 'orders', action: 'create' })
  return attempt<Retry>(form, async (values) => {
    show(await submitOrderForm(values, (input) => controllers.orders.create(input)))
  })
}

export async function editOrder(id: number, _: FormState<Retry>, form: FormData): Promise<FormState<Retry>> {
  const { controllers } = await enterTenant({ controller: 'orders', action: 'edit' })
  let version = Number(form.get('version'))
  const state = await attempt<Retry>(form, async (values) => {
    try {
      show(await submitOrderForm(values, (input) => controllers.orders.edit(id, input)))
    } catch (error) {
      if (!isProblem(error, 'conflict') || !error.details.extra?.currentVersion) throw error
      version = Number(error.details.extra.currentVersion)
      throw new Problem(
        'conflict',
        'Not saved: someone else changed this order while you were editing. What you typed is still here. Saving again replaces their version with yours.',
      )
    }
  })
  return { ...state, data: { version } }
}
