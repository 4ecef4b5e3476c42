'use server'

import { refresh } from 'next/cache'
import { attempt } from '@/app/attempt'
import { enterTenant } from '@/app/guard'
import { switchFeature } from '@/platform/features/switch-feature'
import type { FormState } from '@/ui/form/form-state'

export async function changeFeature(_: FormState, form: FormData): Promise<FormState> {
  const context = await enterTenant({ role: 'admin' })
  return attempt(form, async ({ path = '', on }) => {
    await switchFeature(context, context.tenant, path, on === 'true')
    refresh()
  })
}
