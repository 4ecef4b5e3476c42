'use server'

import { refresh } from 'next/cache'
import { redirect } from 'next/navigation'
import { attempt } from '@/app/attempt'
import { handoffPath } from '@/platform/auth/handoff'
import { setName } from '@/platform/users/change-user'
import { endOtherLogins } from '@/platform/users/own-account'
import { changeOwnPassword, requestEmailChange } from '@/platform/users/own-credentials'
import { routes } from '@/routes'
import { countOf } from '@/ui/format'
import type { FormState } from '@/ui/form/form-state'
import { enterRealm } from '../realm-guard'

export async function saveProfile(_: FormState, form: FormData): Promise<FormState> {
  const acting = await enterRealm()
  return attempt(form, async ({ name }) => {
    await setName(acting, acting.principal, name)
    refresh()
    return { message: 'Saved your profile.' }
  })
}

export async function changeEmail(_: FormState, form: FormData): Promise<FormState> {
  const { platform, principal } = await enterRealm()
  return attempt(form, async (values) => {
    await requestEmailChange(platform, principal, values)
    return { message: 'Follow the link that we have sent to the new address.' }
  })
}

export async function changePassword(_: FormState, form: FormData): Promise<FormState> {
  const { platform, principal } = await enterRealm()
  return attempt(form, async (values) => {
    const user = await changeOwnPassword(platform, principal, values)
    await platform.catalog.settled()
    const back = routes.account.profile({ changed: 'password' })
    redirect(await handoffPath(platform, user, { method: 'password' }, back))
  })
}

export async function endLogins(_: FormState, form: FormData): Promise<FormState> {
  const { platform, principal } = await enterRealm()
  return attempt(form, async ({ id }) => {
    const ended = await endOtherLogins(platform, principal, id)
    await platform.catalog.settled()
    refresh()
    return { message: `Ended ${countOf(ended, 'login')}.` }
  })
}
