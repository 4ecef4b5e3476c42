import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { visitTenant } from '@/app/guard'
import { AddressPage } from '@/consoles/account/address-page'
import { mayRegister } from '@/platform/users/registration'
import { askToRegister } from './actions'

export const metadata: Metadata = { title: 'Create an account' }

export default async function RegisterPage(): Promise<ReactNode> {
  const { platform, tenant } = await visitTenant('account.register')
  const open = await mayRegister(platform, tenant)
  return (
    <AddressPage
      look={tenant}
      title="Create an account"
      description="We will mail you a link to confirm your address."
      action={askToRegister}
      closed={open ? undefined : 'Registration by mail is not available here. Ask an admin to invite you.'}
    />
  )
}
