import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { visitTenant } from '@/app/guard'
import type { PageProps } from '@/app/page-props'
import { PasswordPage } from '@/consoles/account/password-page'
import { SpentLink } from '@/consoles/account/spent-link'
import { linkAddress } from '@/platform/users/account-links'
import { routes } from '@/routes'
import { register } from '../actions'

export const metadata: Metadata = { title: 'Create an account' }

export default async function ConfirmRegistrationPage({ searchParams }: PageProps): Promise<ReactNode> {
  const { platform, tenant } = await visitTenant('account.register')
  const link = { purpose: 'registration', token: String((await searchParams).token) } as const
  const email = await linkAddress(platform, { ...link, realm: tenant.id })
  if (!email) return <SpentLink look={tenant} another={routes.account.register()} />
  return (
    <PasswordPage
      {...{ link, email }}
      look={tenant}
      name=""
      title={`Join ${tenant.name}`}
      submit="Create account"
      action={register}
    />
  )
}
