'use server'

import { refresh } from 'next/cache'
import { attempt } from '@/app/attempt'
import { enterTenant } from '@/app/guard'
import { removeSso, saveSso, type SsoInput } from '@/platform/sso/sso-settings'
import type { FormState } from '@/ui/form/form-state'

export async function saveProvider(_: FormState, form: FormData): Promise<FormState> {
  const context = await enterTenant({ role: 'admin', feature: 'account.sso' })
  return attempt(form, async ({ clientSecret, required, newUserRole, ...values }) => {
    await saveSso(context, context.tenant, {
      ...values,
      clientSecret: clientSecret || undefined,
      required: Boolean(required),
      newUserRole: newUserRole || null,
    } as SsoInput)
    await context.platform.catalog.settled()
    refresh()
    return { message: 'Saved single sign-on.' }
  })
}

export async function removeProvider(_: FormState, form: FormData): Promise<FormState> {
  const context = await enterTenant({ role: 'admin', feature: 'account.sso' })
  return attempt(form, async () => {
    await removeSso(context, context.tenant)
    await context.platform.catalog.settled()
    refresh()
    return { message: 'Removed single sign-on.' }
  })
}
