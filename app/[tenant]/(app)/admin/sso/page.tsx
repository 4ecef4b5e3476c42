import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { enterTenant } from '@/app/guard'
import { SsoScreen } from '@/consoles/sso/sso-screen'
import { readSso, redirectUris } from '@/platform/sso/sso-settings'
import { removeProvider, saveProvider } from './actions'

export const metadata: Metadata = { title: 'Single sign-on' }

export default async function SsoPage(): Promise<ReactNode> {
  const { platform, tenant } = await enterTenant({ role: 'admin', feature: 'account.sso' })
  return (
    <SsoScreen
      settings={await readSso(platform, tenant)}
      redirectUris={redirectUris(platform, tenant)}
      save={saveProvider}
      remove={removeProvider}
    />
  )
}
