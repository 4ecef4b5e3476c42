import type { ReactNode } from 'react'
import { visitRoot } from '@/app/guard'
import { Landing } from '@/consoles/site/landing'
import { demoTenants } from '@/demo/demo'
import { primaryHost, siblingUrl } from '@/platform/hosts/public-url'
import { signUpSettings } from '@/platform/sign-up/sign-up-settings'
import { routes } from '@/routes'

export default async function SitePage(): Promise<ReactNode> {
  const { platform, headers, user } = await visitRoot()
  const demos = (await demoTenants(platform)).map((tenant) => {
    const host = primaryHost(platform.settings, tenant)
    return { look: tenant, host, url: siblingUrl(headers, host, routes.home()) }
  })
  return (
    <Landing
      rootDomain={platform.settings.FREEHOLD_ROOT_DOMAIN}
      maySignUp={(await signUpSettings(platform)).on}
      isOperator={user !== null}
      demos={demos}
    />
  )
}
