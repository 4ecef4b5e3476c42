'use server'

import { enterOperator } from '@/app/guard'
import { setSignUp } from '@/platform/sign-up/sign-up-settings'
import type { FormState } from '@/ui/form/form-state'
import { attemptChange } from '../attempt-change'

export async function saveSignUp(_: FormState, form: FormData): Promise<FormState> {
  const acting = await enterOperator()
  return attemptChange(form, async ({ on, plan }) => {
    await setSignUp(acting, { on: Boolean(on), plan })
    return `Sign-up is ${on ? 'on' : 'off'}.`
  })
}
