import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { enterTenant } from '@/app/guard'
import { PageHeader } from '@/ui/page-header'

export const metadata: Metadata = { title: 'Dashboard' }

export default async function DashboardPage(): Promise<ReactNode> {
  const { tenant } = await enterTenant({})
  return <PageHeader title="Dashboard" description={tenant.title} />
}
