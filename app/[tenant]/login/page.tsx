import type { Metadata } from 'next'
import { notFound } from 'next/navigation'
import type { ReactNode } from 'react'
import { visitTenant } from '@/app/guard'
import type { PageProps } from '@/app/page-props'
import { returnPath } from '@/platform/auth/return-path'
import { refusalMessage } from '@/platform/sso/refusals'
import { activeSso } from '@/platform/sso/requirement'
import { mayRegister } from '@/platform/users/registration'
import { routes } from '@/routes'

export const metadata: Metadata = { title: 'Sign in' }

export default async function LoginPage({ searchParams }: PageProps): Promise<ReactNode> {
  const { platform, tenant, features, views } = await visitTenant('account')
  const sso = await activeSso(platform, tenant.id)
  const passwords = features.isOn('account.login')
  if (!passwords && !sso) notFound()
  const { callbackUrl, error } = await searchParams
  return (
    <views.login
      tenant={tenant}
      next={returnPath(callbackUrl, routes.dashboard())}
      passwords={passwords}
      sso={sso && { label: sso.label, required: sso.required }}
      mayRegister={await mayRegister(platform, tenant)}
      error={error ? refusalMessage(String(error)) : undefined}
    />
  )
}
