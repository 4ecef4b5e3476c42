'use server'

import { redirect } from 'next/navigation'
import { attempt } from '@/app/attempt'
import { handoffPath } from '@/platform/auth/handoff'
import { visitorOf } from '@/platform/auth/visitor'
import { confirmEmailChange } from '@/platform/users/own-credentials'
import { choosePassword, requestReset } from '@/platform/users/password-links'
import { routes } from '@/routes'
import type { FormState } from '@/ui/form/form-state'
import { visitRealm } from '../realm-guard'

export async function askForReset(_: FormState, form: FormData): Promise<FormState> {
  const { platform, realm, headers } = await visitRealm('account.login')
  return attempt(form, async ({ email }) => {
    await requestReset(platform, realm, email, visitorOf(headers))
    return { message: 'If that address has an account, a link to choose a new password is on its way.' }
  })
}

export async function setPasswordByLink(_: FormState, form: FormData): Promise<FormState> {
  const { platform, realm } = await visitRealm('account.login')
  return attempt(form, async ({ token = '', purpose, name, password }) => {
    const link = { realm, token, purpose: purpose === 'invitation' ? purpose : 'reset' } as const
    const user = await choosePassword(platform, link, { name, password })
    await platform.catalog.settled()
    redirect(await handoffPath(platform, user, { method: 'link' }))
  })
}

export async function confirmEmail(_: FormState, form: FormData): Promise<FormState> {
  const { platform, realm } = await visitRealm()
  return attempt(form, async ({ token = '' }) => {
    await confirmEmailChange(platform, realm, token)
    await platform.catalog.settled()
    redirect(routes.account.profile())
  })
}
