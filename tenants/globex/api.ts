import { z } from 'zod'
import { jobs } from '@/modules/jobs'
import { defineOperation, idParameter } from '@/platform/api/operation'
import { schemasOf } from '@/platform/resource/schemas'
import type { JobsWithApprovals } from './jobs-controller'
import { reportSchema } from './reports/report'

export const api = [
  defineOperation({
    method: 'get',
    path: '/reports/summary',
    summary: 'Sales by month and customer, and the state of the jobs',
    rule: { controller: 'reports', action: 'summary' },
    reply: reportSchema,
    handle: ({ controllers }) => controllers.reports.summary(),
  }),
  defineOperation({
    method: 'post',
    path: '/jobs/{id}/escalate',
    summary: 'Mark a job as urgent and start it',
    rule: { feature: 'jobs.edit' },
    params: z.object({ id: idParameter }),
    reply: schemasOf(jobs).record,
    handle: ({ controllers }, { params }) => (controllers.jobs as JobsWithApprovals).escalate(params.id),
  }),
]
