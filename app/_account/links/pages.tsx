import type { ReactNode } from 'react'
import type { PageProps } from '@/app/page-props'
import { AddressPage } from '@/consoles/account/address-page'
import { ConfirmEmail } from '@/consoles/account/confirm-email'
import { PasswordPage } from '@/consoles/account/password-page'
import { SpentLink } from '@/consoles/account/spent-link'
import { canMail } from '@/platform/mail/send-mail'
import { linkAddress } from '@/platform/users/account-links'
import { requireUser } from '@/platform/users/users'
import { routes } from '@/routes'
import { visitRealm } from '../realm-guard'
import { askForReset, confirmEmail, setPasswordByLink } from './actions'

export async function ForgotPasswordPage(): Promise<ReactNode> {
  const { platform, look } = await visitRealm('account.login')
  return (
    <AddressPage
      look={look}
      title="Forgot your password?"
      description="We will mail you a link to choose a new one."
      action={askForReset}
      closed={canMail(platform) ? undefined : 'This site sends no mail. Ask an admin for a reset link.'}
    />
  )
}

export async function ResetPasswordPage({ searchParams }: PageProps): Promise<ReactNode> {
  const { platform, realm, look } = await visitRealm('account.login')
  const link = { purpose: 'reset', token: String((await searchParams).token) } as const
  const email = await linkAddress(platform, { ...link, realm })
  if (!email) return <SpentLink look={look} another={routes.account.forgotPassword()} />
  return (
    <PasswordPage
      {...{ look, link, email }}
      title="Choose a new password"
      submit="Save and sign in"
      action={setPasswordByLink}
    />
  )
}

export async function InvitationPage({ searchParams }: PageProps): Promise<ReactNode> {
  const { platform, realm, look } = await visitRealm('account.login')
  const link = { purpose: 'invitation', token: String((await searchParams).token) } as const
  const email = await linkAddress(platform, { ...link, realm })
  if (!email) return <SpentLink look={look} />
  const { name } = await requireUser(platform, realm, email)
  return (
    <PasswordPage
      {...{ look, link, email, name }}
      title={`Join ${look.name}`}
      submit="Accept the invitation"
      action={setPasswordByLink}
    />
  )
}

export async function ConfirmEmailPage({ searchParams }: PageProps): Promise<ReactNode> {
  const { platform, realm, look } = await visitRealm()
  const token = String((await searchParams).token)
  const email = await linkAddress(platform, { purpose: 'email', realm, token })
  return email ? (
    <ConfirmEmail {...{ look, token, email }} action={confirmEmail} />
  ) : (
    <SpentLink look={look} />
  )
}
