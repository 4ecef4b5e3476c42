'use server'

import { setTimeout as sleep } from 'node:timers/promises'
import { refresh } from 'next/cache'
import { redirect, RedirectType } from 'next/navigation'
import { z } from 'zod'
import { enterOperator } from '@/app/guard'
import { attemptOnTenant } from '@/app/site/admin/attempt-change'
import { parseInput } from '@/platform/errors/parse-input'
import { Problem } from '@/platform/errors/problem'
import { editTenant, setTenantState } from '@/platform/tenants/change-tenant'
import { startDelete } from '@/platform/tenants/delete-tenant'
import { routes } from '@/routes'
import type { FormState } from '@/ui/form/form-state'

/** A deletion that takes longer is followed on the Operations page. */
const DELETE_WAIT_MS = 15_000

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
  return attemptOnTenant(acting, id, form, async (tenant, { confirmation, withoutBackup }) => {
    if (confirmation !== tenant.slug)
      throw new Problem('invalid', `Nothing was deleted. Type ${tenant.slug} to confirm.`)
    const { finished } = await startDelete(acting, tenant, { backup: !withoutBackup })
    const ended = await Promise.race([finished, sleep(DELETE_WAIT_MS, null, { ref: false })]).catch(
      (error: unknown) => {
        // The page then shows the cause, and offers to go ahead without a backup.
        refresh()
        throw error
      },
    )
    const { home, operations } = routes.site.operator
    redirect(ended ? home() : operations.list(), RedirectType.replace)
  })
}
