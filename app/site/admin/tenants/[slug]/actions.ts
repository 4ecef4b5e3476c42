'use server'

import { redirect, RedirectType } from 'next/navigation'
import { z } from 'zod'
import { enterOperator } from '@/app/guard'
import { attemptOnTenant } from '@/app/site/admin/attempt-change'
import { parseInput } from '@/platform/errors/parse-input'
import { Problem } from '@/platform/errors/problem'
import { editTenant, setTenantState } from '@/platform/tenants/change-tenant'
import { deleteTenant } from '@/platform/tenants/delete-tenant'
import { routes } from '@/routes'
import type { FormState } from '@/ui/form/form-state'

const stateForm = z.object({ state: z.enum(['active', 'suspended', 'maintenance']) })

export async function save(id: string, _: FormState, form: FormData): Promise<FormState> {
  const acting = await enterOperator()
  return attemptOnTenant(acting, id, form, async (tenant, values) => {
    // A field left as it was shown is not saved, since someone else may have changed it meanwhile.
    const edited = (name: string): string | undefined =>
      values[name] === values[`shown.${name}`] ? undefined : values[name]
    const saved = await editTenant(acting, tenant, {
      name: edited('name'),
      plan: edited('plan'),
      slug: edited('slug'),
    })
    if (saved.slug === values['shown.slug']) return 'Saved.'
    await acting.platform.catalog.settled()
    redirect(routes.site.operator.tenant.overview({ slug: saved.slug }), RedirectType.replace)
  })
}

export async function setState(id: string, _: FormState, form: FormData): Promise<FormState> {
  const acting = await enterOperator()
  return attemptOnTenant(acting, id, form, async (tenant, values) => {
    const { name, state } = await setTenantState(acting, tenant, parseInput(stateForm, values).state)
    return `${name} is now ${state === 'maintenance' ? 'in maintenance' : state}.`
  })
}

export async function remove(id: string, _: FormState, form: FormData): Promise<FormState> {
  const acting = await enterOperator()
  return attemptOnTenant(acting, id, form, async (tenant, { confirmation }) => {
    if (confirmation !== tenant.slug)
      throw new Problem('invalid', `Nothing was deleted. Type ${tenant.slug} to confirm.`)
    await deleteTenant(acting, tenant)
    redirect(routes.site.operator.home(), RedirectType.replace)
  })
}
