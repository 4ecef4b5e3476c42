'use server'

import { redirect } from 'next/navigation'
import { attempt } from '@/app/attempt'
import { visitRoot } from '@/app/guard'
import { findAccounts, type AccountChoice } from '@/platform/auth/find-accounts'
import type { FormState } from '@/ui/form/form-state'

export async function signInAnywhere(
  _: FormState<AccountChoice[]>,
  form: FormData,
): Promise<FormState<AccountChoice[]>> {
  const { platform, headers } = await visitRoot()
  return attempt(form, async ({ email = '', password = '', next }) => {
    const choices = await findAccounts(platform, headers, { email, password, next })
    if (choices.length === 1 && choices[0]) redirect(choices[0].url)
    return { data: choices }
  })
}
