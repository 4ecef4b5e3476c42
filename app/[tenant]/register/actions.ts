'use server'

import { redirect } from 'next/navigation'
import { attempt } from '@/app/attempt'
import { visitTenant } from '@/app/guard'
import { handoffPath } from '@/platform/auth/handoff'
import { visitorOf } from '@/platform/auth/visitor'
import { completeRegistration, requestRegistration } from '@/platform/users/registration'
import type { FormState } from '@/ui/form/form-state'

export async function askToRegister(_: FormState, form: FormData): Promise<FormState> {
  const { platform, tenant, headers } = await visitTenant('account.register')
  return attempt(form, async ({ email }) => {
    await requestRegistration(platform, tenant, email, visitorOf(headers))
    return { message: 'We have sent a mail to that address. Follow its link to go on.' }
  })
}

export async function register(_: FormState, form: FormData): Promise<FormState> {
  const { platform, tenant } = await visitTenant('account.register')
  return attempt(form, async ({ token = '', name, password }) => {
    const user = await completeRegistration(platform, tenant, token, { name, password })
    redirect(await handoffPath(platform, user, { method: 'link' }))
  })
}
