'use server'

import { refresh } from 'next/cache'
import { notFound, redirect } from 'next/navigation'
import { z } from 'zod'
import { attempt } from '@/app/attempt'
import { enforce } from '@/platform/guard/rule'
import { orRefuse } from '@/platform/next/guard'
import type { FormState } from '@/ui/form/form-state'
import { enterPage } from './enter-page'

const pathSegments = z.array(z.string()).catch([])

/** Runs every declared page's actions. The browser says which, so both guards are passed again. */
export async function runPageAction(
  segments: string[],
  name: string,
  _previous: unknown,
  form: FormData,
): Promise<FormState> {
  const { context, page, params } = await enterPage(pathSegments.parse(segments))
  const action = Object.entries(page.actions ?? {}).find(([key]) => key === name)?.[1] ?? notFound()
  const { feature, role = 'member' } = action
  await orRefuse(() => enforce({ feature, role }, context.features, context.principal))

  return attempt(form, async (values) => {
    const outcome = await action.run(context, values, params)
    if (outcome?.redirect) redirect(outcome.redirect)
    refresh()
    return { message: outcome?.message }
  })
}
