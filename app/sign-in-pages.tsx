import type { ReactNode } from 'react'
import { LookFrame } from '@/consoles/shell/look-frame'
import { Handoff } from '@/consoles/sign-in/handoff'
import { SignOutButton } from '@/consoles/sign-in/sign-out-button'
import { returnPath } from '@/platform/auth/return-path'
import { currentSite } from '@/platform/next/guard'
import { lookOf } from '@/platform/theme/look'
import { routes } from '@/routes'
import type { PageProps } from './page-props'

// These pages are the same on a tenant's host and on the root host.

export async function HandoffPage({ searchParams }: PageProps): Promise<ReactNode> {
  const { token, callbackUrl } = await searchParams
  const site = await currentSite()
  const start = site.kind === 'root' ? routes.site.operator.home() : routes.dashboard()
  return (
    <LookFrame look={lookOf(site)} title="Signing you in">
      <Handoff token={String(token)} next={returnPath(callbackUrl, start)} />
    </LookFrame>
  )
}

export async function LogoutPage(): Promise<ReactNode> {
  return (
    <LookFrame look={lookOf(await currentSite())} title="Sign out?">
      <SignOutButton variant="primary" />
    </LookFrame>
  )
}
