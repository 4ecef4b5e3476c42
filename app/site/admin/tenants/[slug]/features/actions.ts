'use server'

import { z } from 'zod'
import { enterOperator } from '@/app/guard'
import { attemptOnTenant } from '@/app/site/admin/attempt-change'
import { parseInput } from '@/platform/errors/parse-input'
import { setFeature } from '@/platform/features/set-feature'
import type { FormState } from '@/ui/form/form-state'

const choiceForm = z.object({ path: z.string(), choice: z.enum(['plan', 'on', 'off']) })

export async function choose(id: string, _: FormState, form: FormData): Promise<FormState> {
  const acting = await enterOperator()
  return attemptOnTenant(acting, id, form, async (tenant, values) => {
    const { path, choice } = parseInput(choiceForm, values)
    await setFeature(acting, tenant, path, choice === 'plan' ? null : choice === 'on')
    return choice === 'plan' ? `${path} follows the plan.` : `Turned ${path} ${choice}.`
  })
}
