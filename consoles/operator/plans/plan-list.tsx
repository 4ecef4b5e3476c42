import { Plus } from 'lucide-react'
import type { ReactNode } from 'react'
import type { PlanSummary } from '@/platform/plans/plans'
import { DEFAULT_PLAN } from '@/platform/tenants/tenant'
import { routes } from '@/routes'
import { Alert } from '@/ui/alert'
import { Card } from '@/ui/card'
import { DialogButton } from '@/ui/dialog'
import { DialogActions } from '@/ui/dialog-actions'
import { TextField } from '@/ui/form/fields'
import { Form } from '@/ui/form/form'
import { FieldGrid } from '@/ui/form/form-layout'
import type { FormAction } from '@/ui/form/form-state'
import { formatCount } from '@/ui/format'
import { Link } from '@/ui/link'
import { PageHeader } from '@/ui/page-header'
import { Table, type TableColumn } from '@/ui/table'
import { LimitFields } from './limit-fields'

const { operator } = routes.site

const limit = (count: number | null): string => (count ? formatCount(count) : 'No limit')

const COLUMNS: TableColumn<PlanSummary>[] = [
  { label: 'Plan', cell: (plan) => <Link href={operator.plan(plan)}>{plan.label}</Link> },
  { label: 'Name', cell: ({ name }) => name },
  {
    label: 'Features',
    cell: ({ features }) => (
      <span className="block min-w-44 text-muted">
        {Object.entries(features)
          .map(([path, on]) => `${path} ${on ? 'on' : 'off'}`)
          .join(', ') || 'The defaults'}
      </span>
    ),
  },
  {
    label: 'Users',
    align: 'right',
    cell: ({ maxUsers }) => <span className="whitespace-nowrap">{limit(maxUsers)}</span>,
  },
  { label: 'API requests a minute', align: 'right', cell: ({ rateLimit }) => limit(rateLimit) },
  {
    label: 'Tenants',
    align: 'right',
    cell: ({ name, tenants }) => (
      <Link href={operator.tenants.query({ expression: `plan-equals-${name}` })}>{formatCount(tenants)}</Link>
    ),
  },
]

interface PlanListProps {
  plans: readonly PlanSummary[]
  /** The setting that outranks every plan's rate, if it is set. */
  forcedRate?: number
  create: FormAction
}

export function PlanList({ plans, forcedRate, create }: PlanListProps): ReactNode {
  const start = plans.find(({ name }) => name === DEFAULT_PLAN)
  return (
    <>
      <PageHeader
        title="Plans"
        description="A plan sets the features and limits of the tenants on it."
        actions={
          <DialogButton
            variant="primary"
            trigger={
              <>
                <Plus />
                New plan
              </>
            }
            title="New plan"
            description="You choose its features next."
            wide
          >
            <Form action={create}>
              <FieldGrid>
                <TextField name="label" label="Label" hint="What people see, such as Team." required />
                <TextField
                  name="name"
                  label="Name"
                  hint="For the command line, such as team."
                  autoCapitalize="none"
                  required
                />
                <LimitFields maxUsers={start?.maxUsers ?? null} rateLimit={start?.rateLimit ?? 0} />
              </FieldGrid>
              <DialogActions>Create plan</DialogActions>
            </Form>
          </DialogButton>
        }
      />
      {forcedRate !== undefined && (
        <Alert>FREEHOLD_RATE_LIMIT is set to {forcedRate}, and outranks the API rate of every plan.</Alert>
      )}
      <Card flush>
        <Table label="Plans" columns={COLUMNS} rows={plans} />
      </Card>
    </>
  )
}
