'use server'

import { redirect } from 'next/navigation'
import { attempt } from '@/app/attempt'
import { visitRoot } from '@/app/guard'
import { createFirstOperator } from '@/platform/auth/first-operator'
import { handoffPath } from '@/platform/auth/handoff'
import type { FormState } from '@/ui/form/form-state'

export async function setUp(_: FormState, form: FormData): Promise<FormState> {
  const { platform } = await visitRoot()
  return attempt(form, async ({ token = '', name, email = '', password = '' }) => {
    const operator = await createFirstOperator(platform, token, { name, email, password })
    redirect(await handoffPath(platform, operator, { method: 'link' }))
  })
}
