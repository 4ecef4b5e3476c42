'use server'

import { enterOperator } from '@/app/guard'
import { manageUsers } from '@/app/manage-users'
import type { Delivery } from '@/platform/users/account-links'
import { OPERATOR_REALM } from '@/platform/users/realm'
import type { FormState } from '@/ui/form/form-state'

export async function manage(_: FormState<Delivery>, form: FormData): Promise<FormState<Delivery>> {
  return manageUsers(await enterOperator(), OPERATOR_REALM, form)
}
