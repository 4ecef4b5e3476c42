'use server'

import { enterOperator } from '@/app/guard'
import { attemptOnTenant } from '@/app/site/admin/attempt-change'
import { setBinding } from '@/platform/extension/bindings'
import { editTenant } from '@/platform/tenants/change-tenant'
import type { FormState } from '@/ui/form/form-state'

export async function choosePackage(id: string, _: FormState, form: FormData): Promise<FormState> {
  const acting = await enterOperator()
  return attemptOnTenant(acting, id, form, async (tenant, { package: folder }) => {
    await editTenant(acting, tenant, { package: folder || null })
    return folder ? `${tenant.name} uses the package ${folder}.` : `${tenant.name} uses no package.`
  })
}

export async function bind(id: string, _: FormState, form: FormData): Promise<FormState> {
  const acting = await enterOperator()
  return attemptOnTenant(acting, id, form, async (tenant, { target: name = '', key, choice }) => {
    const target = key === undefined ? name : `${name}:${key}`
    await setBinding(acting, tenant, target, choice || null)
    return choice ? `Bound ${target} to ${choice}.` : `Unbound ${target}.`
  })
}
