import type { ReactNode } from 'react'
import type { BoundAction } from '@/platform/extension/pages'
import { routes } from '@/routes'
import { Badge } from '@/ui/badge'
import { Card } from '@/ui/card'
import { BarChart } from '@/ui/charts/bar-chart'
import { EmptyState } from '@/ui/empty-state'
import { ActionButton } from '@/ui/form/action-button'
import { formatCount, formatDate, formatMoney } from '@/ui/format'
import { Link } from '@/ui/link'
import { PageHeader } from '@/ui/page-header'
import { Stat, StatGrid } from '@/ui/stat'
import { Table } from '@/ui/table'
import { MonthlyChart } from './monthly-chart'
import type { Report } from './report'

function Sales({ months, customers }: NonNullable<Report['sales']>): ReactNode {
  const data = customers.map(({ customer, total }) => ({
    label: customer ?? 'No customer',
    value: Number(total),
    display: formatMoney(total),
  }))
  return (
    <>
      <MonthlyChart months={months} />
      <Card title="Largest customers">
        {data.length > 0 ? (
          <BarChart label="Revenue by customer" data={data} />
        ) : (
          <EmptyState title="No orders" description="Nothing was ordered in the last six months." />
        )}
      </Card>
    </>
  )
}

function Jobs(props: NonNullable<Report['jobs']> & { escalate?: BoundAction }): ReactNode {
  const { statuses, longestOverdue, escalate } = props
  return (
    <>
      <Card title="Jobs by status">
        <BarChart
          label="Jobs by status"
          data={statuses.map(({ label, count }) => ({ label, value: count }))}
        />
      </Card>
      <Card title="Longest overdue" flush>
        <Table
          label="Longest overdue jobs"
          rows={longestOverdue}
          rowKey={({ id }) => id}
          empty="No job is overdue."
          columns={[
            { label: 'Job', cell: ({ id, name }) => <Link href={routes.jobs.show({ id })}>{name}</Link> },
            {
              label: 'Due',
              cell: ({ dueDate }) => <span className="whitespace-nowrap">{formatDate(dueDate)}</span>,
            },
            {
              label: 'Urgency',
              hideLabel: true,
              align: 'right',
              cell: ({ id, name, urgent }) =>
                urgent ? (
                  <Badge tone="danger">Urgent</Badge>
                ) : (
                  escalate && (
                    <ActionButton
                      size="sm"
                      action={escalate}
                      values={{ id: String(id) }}
                      aria-label={`Escalate ${name}`}
                    >
                      Escalate
                    </ActionButton>
                  )
                ),
            },
          ]}
        />
      </Card>
    </>
  )
}

interface ReportsProps {
  report: Report
  mayEscalate: boolean
  actions: { escalate: BoundAction }
}

export function Reports({ report, mayEscalate, actions }: ReportsProps): ReactNode {
  const { sales, jobs } = report
  const inProgress = jobs?.statuses.find(({ status }) => status === 'in_progress')?.count ?? 0
  return (
    <>
      <PageHeader title="Reports" description="Sales over six months, and where the jobs stand." />
      {!sales && !jobs && (
        <EmptyState title="Nothing to report" description="Orders and jobs are both switched off." />
      )}
      <StatGrid>
        {sales && <Stat label="Revenue" value={formatMoney(sales.total)} hint="With tax" />}
        {sales && <Stat label="Orders" value={formatCount(sales.orders)} />}
        {jobs && <Stat label="Jobs in progress" value={formatCount(inProgress)} />}
        {jobs && <Stat label="Overdue jobs" value={formatCount(jobs.overdue)} />}
      </StatGrid>
      <div className="grid grid-cols-1 gap-3 lg:grid-cols-2">
        {sales && <Sales {...sales} />}
        {jobs && <Jobs {...jobs} escalate={mayEscalate ? actions.escalate : undefined} />}
      </div>
    </>
  )
}
