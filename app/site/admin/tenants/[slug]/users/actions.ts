'use server'

import { headers } from 'next/headers'
import { attempt } from '@/app/attempt'
import { enterOperator } from '@/app/guard'
import { manageUsers } from '@/app/manage-users'
import { signInAs } from '@/platform/auth/sign-in-as'
import { orRefuse } from '@/platform/next/guard'
import { requireTenant } from '@/platform/tenants/find-tenant'
import type { Delivery } from '@/platform/users/account-links'
import type { FormState } from '@/ui/form/form-state'

export async function manage(
  tenantId: string,
  _: FormState<Delivery>,
  form: FormData,
): Promise<FormState<Delivery>> {
  const operator = await enterOperator()
  const tenant = await orRefuse(requireTenant(operator.platform, tenantId))
  return manageUsers(operator, tenant.id, form)
}

export async function impersonate(
  tenantId: string,
  _: FormState<string>,
  form: FormData,
): Promise<FormState<string>> {
  const operator = await enterOperator()
  return attempt(form, async ({ id = '' }) => ({
    data: await signInAs(operator, await headers(), { realm: tenantId, id }),
  }))
}
