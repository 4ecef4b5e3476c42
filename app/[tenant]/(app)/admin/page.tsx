import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { enterTenant } from '@/app/guard'
import { Overview } from '@/consoles/admin/overview'
import { overviewData } from '@/consoles/admin/overview-data'

export const metadata: Metadata = { title: 'Overview' }

export default async function AdminPage(): Promise<ReactNode> {
  const context = await enterTenant({ role: 'admin' })
  return <Overview {...await overviewData(context)} />
}
