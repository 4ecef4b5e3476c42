'use server'

import { enterOperator } from '@/app/guard'
import { attemptOnTenant } from '@/app/site/admin/attempt-change'
import { jsonOrText, setConfig, unsetConfig } from '@/platform/config/tenant-config'
import type { FormState } from '@/ui/form/form-state'

export async function save(id: string, _: FormState, form: FormData): Promise<FormState> {
  const acting = await enterOperator()
  return attemptOnTenant(acting, id, form, async (tenant, { key = '', value = '' }) => {
    await setConfig(acting, tenant, key, jsonOrText(value))
    return `Saved ${key}.`
  })
}

export async function reset(id: string, _: FormState, form: FormData): Promise<FormState> {
  const acting = await enterOperator()
  return attemptOnTenant(acting, id, form, async (tenant, { key = '' }) => {
    await unsetConfig(acting, tenant, key)
    return `Reset ${key}.`
  })
}
