import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { enterOperator } from '@/app/guard'
import { PlanList } from '@/consoles/operator/plans/plan-list'
import { listPlans } from '@/platform/plans/plans'
import { create } from './actions'

export const metadata: Metadata = { title: 'Plans' }

export default async function PlansPage(): Promise<ReactNode> {
  const { platform } = await enterOperator()
  return (
    <PlanList
      plans={await listPlans(platform)}
      forcedRate={platform.settings.FREEHOLD_RATE_LIMIT}
      create={create}
    />
  )
}
