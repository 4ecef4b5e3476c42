'use server'

import { redirect, RedirectType } from 'next/navigation'
import { attempt } from '@/app/attempt'
import { enterOperator } from '@/app/guard'
import { planFeatures, withChoices } from '@/platform/plans/plan-features'
import {
  changePlan,
  createPlan,
  deletePlan,
  requirePlan,
  typedLimit,
  type PlanInput,
} from '@/platform/plans/plans'
import { DEFAULT_PLAN } from '@/platform/tenants/tenant'
import { routes } from '@/routes'
import type { FormState } from '@/ui/form/form-state'
import { attemptChange } from '../attempt-change'

/** A limit left blank is no limit. */
function terms({
  label = '',
  maxUsers = '',
  rateLimit = '',
}: Record<string, string>): Omit<PlanInput, 'name'> {
  return {
    label,
    maxUsers: maxUsers.trim() ? typedLimit(maxUsers) : null,
    rateLimit: rateLimit.trim() ? typedLimit(rateLimit) : 0,
  }
}

export async function create(_: FormState, form: FormData): Promise<FormState> {
  const acting = await enterOperator()
  return attempt(form, async ({ name = '', ...values }) => {
    const { features } = await requirePlan(acting.platform, DEFAULT_PLAN)
    redirect(routes.site.operator.plan(await createPlan(acting, { name, features, ...terms(values) })))
  })
}

export async function save(name: string, _: FormState, form: FormData): Promise<FormState> {
  const acting = await enterOperator()
  return attemptChange(form, async (values) => {
    const defaults = await planFeatures(acting.platform.application)
    const ticked = form.getAll('feature')
    const choices = Object.fromEntries(defaults.map(({ path }) => [path, ticked.includes(path)]))
    const { label } = await changePlan(acting, name, ({ features }) => ({
      ...terms(values),
      features: withChoices(defaults, features, choices),
    }))
    return `Saved the ${label} plan.`
  })
}

export async function remove(name: string, _: FormState, form: FormData): Promise<FormState> {
  const acting = await enterOperator()
  return attempt(form, async () => {
    await deletePlan(acting, name)
    redirect(routes.site.operator.plans(), RedirectType.replace)
  })
}
