'use server'

import { enterTenant } from '@/app/guard'
import { manageUsers } from '@/app/manage-users'
import type { Delivery } from '@/platform/users/account-links'
import type { FormState } from '@/ui/form/form-state'

export async function manageTenantUsers(
  _: FormState<Delivery>,
  form: FormData,
): Promise<FormState<Delivery>> {
  const context = await enterTenant({ role: 'admin' })
  return manageUsers(context, context.tenant.id, form)
}
