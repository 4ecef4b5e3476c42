import type { ReactNode } from 'react'
import { ImpersonationBanner } from '@/consoles/account/impersonation-banner'
import { remainingMs } from '@/platform/auth/logins'
import { primaryHost, siblingUrl } from '@/platform/hosts/public-url'
import { currentSite, visit } from '@/platform/next/guard'
import { routes } from '@/routes'

/** It stands in the root layout, where no page lacks it and no tenant package can replace it. */
export async function ImpersonationNotice(): Promise<ReactNode> {
  const site = await currentSite()
  if (site.kind !== 'tenant') return null
  const { platform, headers, user } = await visit(site.tenant.id)
  if (!user?.login.impersonator) return null
  return (
    <ImpersonationBanner
      operator={user.login.impersonator}
      email={user.email}
      expiresAt={user.login.expiresAt}
      remainingMs={remainingMs(user)}
      consoleUrl={siblingUrl(headers, primaryHost(platform.settings, null), routes.site.operator.home())}
    />
  )
}
