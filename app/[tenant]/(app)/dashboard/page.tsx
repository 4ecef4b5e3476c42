import type { Metadata } from 'next'
import { Fragment, type ReactNode } from 'react'
import { enterTenant } from '@/app/guard'
import { application } from '@/application'
import { compose } from '@/platform/extension/composition'
import type { Panel } from '@/platform/extension/definitions'
import { permits } from '@/platform/guard/rule'

export const metadata: Metadata = { title: 'Dashboard' }

export default async function DashboardPage(): Promise<ReactNode> {
  const context = await enterTenant({})
  const { tenant, features, principal, views } = context
  const { panels } = await compose(application, tenant)
  const render = (place: Panel['place']): Promise<ReactNode[]> =>
    Promise.all(
      panels
        .filter((panel) => panel.place === place && permits(panel, features, principal))
        .map(async (panel, index) => <Fragment key={index}>{await panel.render(context)}</Fragment>),
    )
  const [figures, cards] = await Promise.all([render('figures'), render('cards')])
  return <views.dashboard tenant={tenant} figures={figures} cards={cards} />
}
