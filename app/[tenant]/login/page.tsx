import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { visitTenant } from '@/app/guard'
import type { PageProps } from '@/app/page-props'
import { returnPath } from '@/platform/auth/return-path'
import { routes } from '@/routes'

export const metadata: Metadata = { title: 'Sign in' }

export default async function LoginPage({ searchParams }: PageProps): Promise<ReactNode> {
  const { tenant, views } = await visitTenant('account.login')
  return (
    <views.login tenant={tenant} next={returnPath((await searchParams).callbackUrl, routes.dashboard())} />
  )
}
