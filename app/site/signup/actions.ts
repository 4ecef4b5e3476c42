'use server'

import { attempt } from '@/app/attempt'
import { visitRoot } from '@/app/guard'
import { orRefuse } from '@/platform/next/guard'
import { checkSubdomain, requireSignUp, signUp } from '@/platform/sign-up/sign-up'
import type { FormState } from '@/ui/form/form-state'

export async function create(_: FormState<string>, form: FormData): Promise<FormState<string>> {
  const { platform, headers } = await visitRoot()
  await orRefuse(requireSignUp(platform))
  return attempt(form, async (values) => ({ data: (await signUp(platform, headers, values)).url }))
}

export async function check(_: FormState, form: FormData): Promise<FormState> {
  const { platform } = await visitRoot()
  await orRefuse(requireSignUp(platform))
  return attempt(form, ({ slug = '' }) => checkSubdomain(platform, slug))
}
