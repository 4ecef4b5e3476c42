import { asClass } from 'awilix'
import { ChartColumn } from 'lucide-react'
import { defineTenant } from '@/platform/extension/definitions'
import { definePage } from '@/platform/extension/pages'
import { api } from './api'
import { JobsWithApprovals } from './jobs-controller'
import { LayoutWithTerms } from './layout'
import { escalate } from './reports/actions'
import { ReportsController } from './reports/controller'
import { Reports } from './reports/view'
import { maxVideoCards, VideoCardOrders } from './video-card-orders'

const features = { reports: { label: 'Reports' } } as const

declare module '@/platform/extension/registry' {
  interface FeatureRoots {
    reports: typeof features.reports
  }
  interface Controllers {
    reports: ReportsController
  }
}

export default defineTenant({
  features,
  config: [maxVideoCards],
  services: { orderProcessor: asClass(VideoCardOrders).scoped() },
  controllers: { jobs: JobsWithApprovals, reports: ReportsController },
  wrappers: { layout: LayoutWithTerms },
  pages: {
    reports: definePage({
      title: 'Reports',
      feature: 'reports',
      nav: { icon: <ChartColumn /> },
      load: async ({ controllers, can }) => ({
        report: await controllers.reports.summary(),
        mayEscalate: can('jobs.edit'),
      }),
      actions: { escalate },
      view: Reports,
    }),
  },
  api,
})
