import { redirect } from 'next/navigation'
import type { ReactNode } from 'react'
import { visitTenant } from '@/app/guard'
import { activeSso } from '@/platform/sso/requirement'
import { routes } from '@/routes'

export default async function HomePage(): Promise<ReactNode> {
  const { platform, tenant, user, features, views } = await visitTenant()
  if (user) redirect(routes.dashboard())
  const maySignIn = features.isOn('account.login') || (await activeSso(platform, tenant.id)) !== null
  return <views.home tenant={tenant} maySignIn={maySignIn} />
}
