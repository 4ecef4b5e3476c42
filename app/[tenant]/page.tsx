import { redirect } from 'next/navigation'
import type { ReactNode } from 'react'
import { visitTenant } from '@/app/guard'
import { routes } from '@/routes'

export default async function HomePage(): Promise<ReactNode> {
  const { tenant, user, features, views } = await visitTenant()
  if (user) redirect(routes.dashboard())
  return <views.home tenant={tenant} maySignIn={features.isOn('account.login')} />
}
