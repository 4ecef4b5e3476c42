import type { Metadata } from 'next'
import { notFound } from 'next/navigation'
import type { ReactNode } from 'react'
import { enterOperator } from '@/app/guard'
import type { PageProps } from '@/app/page-props'
import { PlanEditor } from '@/consoles/operator/plans/plan-editor'
import { orRefuse } from '@/platform/next/guard'
import { planFeatures } from '@/platform/plans/plan-features'
import { planInUse, requirePlan } from '@/platform/plans/plans'
import { routes } from '@/routes'
import { remove, save } from '../actions'

export const metadata: Metadata = { title: 'Plan' }

export default async function PlanPage({ params }: PageProps): Promise<ReactNode> {
  const { platform } = await enterOperator()
  const { name } = routes.site.operator.plan.read(await params) ?? notFound()
  const plan = await orRefuse(requirePlan(platform, name))
  return (
    <PlanEditor
      plan={plan}
      features={await planFeatures(platform.application, plan.features)}
      inUse={await planInUse(platform, plan)}
      actions={{ save: save.bind(null, name), remove: remove.bind(null, name) }}
    />
  )
}
