import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { enterTenant } from '@/app/guard'
import { FeatureSwitches } from '@/consoles/admin/feature-switches'
import { PageHeader } from '@/ui/page-header'
import { changeFeature } from './actions'

export const metadata: Metadata = { title: 'Features' }

export default async function FeaturesPage(): Promise<ReactNode> {
  const { tenant, features } = await enterTenant({ role: 'admin' })
  return (
    <>
      <PageHeader
        title="Features"
        description={`Choose among what your plan (${tenant.plan.label}) includes. A feature that is off is gone from pages and the API, and its data is kept.`}
      />
      <FeatureSwitches features={features} action={changeFeature} />
    </>
  )
}
