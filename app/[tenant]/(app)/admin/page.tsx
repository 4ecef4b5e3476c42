import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { enterTenant } from '@/app/guard'
import { PageHeader } from '@/ui/page-header'

export const metadata: Metadata = { title: 'Overview' }

export default async function AdminPage(): Promise<ReactNode> {
  const { tenant } = await enterTenant({ role: 'admin' })
  return <PageHeader title="Overview" description={tenant.name} />
}
