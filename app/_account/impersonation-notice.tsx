import { headers } from 'next/headers'
import type { ReactNode } from 'react'
import { ImpersonationBanner } from '@/consoles/account/impersonation-banner'
import { userFromCookie } from '@/platform/auth/login-cookie'
import { remainingMs } from '@/platform/auth/logins'
import { primaryHost, siblingUrl } from '@/platform/hosts/public-url'
import { currentSite } from '@/platform/next/guard'
import { currentPlatform } from '@/platform/platform'
import { routes } from '@/routes'

/** It stands in the root layout, where no page lacks it and no tenant package can replace it. */
export async function ImpersonationNotice(): Promise<ReactNode> {
  const site = await currentSite()
  if (site.kind !== 'tenant') return null
  const platform = currentPlatform()
  const incoming = await headers()
  const user = await userFromCookie(platform, incoming)
  if (user?.realm !== site.tenant.id || !user.login.impersonator) return null
  return (
    <ImpersonationBanner
      operator={user.login.impersonator}
      email={user.email}
      expiresAt={user.login.expiresAt}
      remainingMs={remainingMs(user)}
      consoleUrl={siblingUrl(incoming, primaryHost(platform.settings, null), routes.site.operator.home())}
    />
  )
}
