import { Activity } from 'lucide-react'
import type { ReactNode } from 'react'
import { routes } from '@/routes'
import { LinkButton } from '@/ui/button'
import { Card } from '@/ui/card'
import { EmptyState } from '@/ui/empty-state'
import { Table } from '@/ui/table'
import { Time } from '@/ui/time'
import { DetailCell, kindOf, OperationState } from './operation-parts'
import type { OperationView } from './operation-view'

export function RecentOperations({
  tenantId,
  operations,
}: {
  tenantId: string
  operations: OperationView[]
}): ReactNode {
  const all = routes.site.operator.operations.query({ expression: `realm-equals-${tenantId}` })
  return (
    <Card
      title="Recent operations"
      flush
      actions={
        <LinkButton size="sm" href={all}>
          See all
        </LinkButton>
      }
    >
      <Table
        label="Recent operations"
        rows={operations}
        rowKey={({ id }) => id}
        columns={[
          { label: 'Started', cell: ({ startedAt }) => <Time value={startedAt} /> },
          { label: 'Kind', cell: kindOf },
          { label: 'By', cell: ({ actor }) => actor },
          { label: 'State', cell: (operation) => <OperationState operation={operation} /> },
          {
            label: 'Progress or outcome',
            cell: (operation) => (
              <div className="min-w-72">
                <DetailCell operation={operation} />
              </div>
            ),
          },
        ]}
        empty={<EmptyState icon={<Activity />} title="None in the last 30 days" />}
      />
    </Card>
  )
}
