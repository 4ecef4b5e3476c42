'use server'

import { enterOperator } from '@/app/guard'
import { attemptOnTenant } from '@/app/site/admin/attempt-change'
import { addHost, removeHost, setPrimaryHost } from '@/platform/hosts/custom-hosts'
import type { FormState } from '@/ui/form/form-state'

export async function add(id: string, _: FormState, form: FormData): Promise<FormState> {
  const acting = await enterOperator()
  return attemptOnTenant(
    acting,
    id,
    form,
    async (tenant, { host = '' }) => `Added ${await addHost(acting, tenant, host)}.`,
  )
}

export async function remove(id: string, _: FormState, form: FormData): Promise<FormState> {
  const acting = await enterOperator()
  return attemptOnTenant(
    acting,
    id,
    form,
    async (tenant, { host = '' }) => `Removed ${await removeHost(acting, tenant, host)}.`,
  )
}

export async function makePrimary(id: string, _: FormState, form: FormData): Promise<FormState> {
  const acting = await enterOperator()
  return attemptOnTenant(acting, id, form, async (tenant, { host }) => {
    await setPrimaryHost(acting, tenant, host ?? null)
    return `${host ?? 'The subdomain'} is now the primary host.`
  })
}
