'use client'

import { Activity } from 'lucide-react'
import type { ReactNode } from 'react'
import { operationTable } from '@/platform/operations/operation-table'
import { QueryTable, type TableData } from '@/resources/query-table'
import { routes } from '@/routes'
import { EmptyState } from '@/ui/empty-state'
import { KeepFresh } from './keep-fresh'
import { DetailCell, kindOf, OperationState } from './operation-parts'
import type { OperationView } from './operation-view'

export function OperationsTable(data: TableData<OperationView>): ReactNode {
  return (
    <>
      <KeepFresh everyMs={data.rows.some(({ endedAt }) => !endedAt) ? 700 : 5000} />
      <QueryTable
        {...data}
        id="operations"
        label="Operations"
        listable={operationTable}
        routes={routes.site.operator.operations}
        columns={{
          kind: { width: 9, cell: kindOf },
          subject: { width: 14 },
          realm: { width: 36, hiddenByDefault: true },
          actor: { width: 24, hiddenByDefault: true },
          state: { width: 11, cell: (operation) => <OperationState operation={operation} /> },
          detail: {
            label: 'Progress or outcome',
            width: 36,
            cell: (operation) => <DetailCell operation={operation} />,
          },
        }}
        empty={
          <EmptyState
            icon={<Activity />}
            title="No operations yet"
            description="Backups, restores, moves and migrations show here as they run."
          />
        }
      />
    </>
  )
}
