import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { enterTenant } from '@/app/guard'
import { LookForm } from '@/consoles/admin/look/look-form'
import { lookSettings } from '@/platform/theme/save-look'
import { PageHeader } from '@/ui/page-header'
import { changeLook } from './actions'

export const metadata: Metadata = { title: 'Look' }

export default async function LookPage(): Promise<ReactNode> {
  const { platform, tenant } = await enterTenant({ role: 'admin' })
  return (
    <>
      <PageHeader
        title="Look"
        description="The name, colours, fonts and logo that everyone sees on this site."
      />
      <LookForm saved={await lookSettings(platform, tenant)} action={changeLook} />
    </>
  )
}
