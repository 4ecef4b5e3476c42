'use server'

import { refresh } from 'next/cache'
import { attempt } from '@/app/attempt'
import { enterTenant } from '@/app/guard'
import { expiryOf } from '@/consoles/admin/keys/key-lifetimes'
import { createKey, revokeKey } from '@/platform/keys/api-keys'
import type { Role } from '@/platform/users/roles'
import type { FormState } from '@/ui/form/form-state'

export async function create(_: FormState<string>, form: FormData): Promise<FormState<string>> {
  const context = await enterTenant({ role: 'admin', feature: 'api' })
  return attempt(form, async ({ name = '', role, lifetime }) => {
    const { key } = await createKey(context, context.tenant, {
      name,
      role: role as Role,
      expiresAt: expiryOf(lifetime),
    })
    refresh()
    return { data: key }
  })
}

export async function revoke(_: FormState, form: FormData): Promise<FormState> {
  const context = await enterTenant({ role: 'admin', feature: 'api' })
  return attempt(form, async ({ id = '' }) => {
    await revokeKey(context, context.tenant, id)
    await context.platform.catalog.settled()
    refresh()
    return { message: 'The key is revoked.' }
  })
}
