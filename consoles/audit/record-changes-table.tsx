'use client'

import { History } from 'lucide-react'
import type { ReactNode } from 'react'
import type { RecordChangeRow } from '@/platform/audit/list-record-changes'
import type { Listable } from '@/platform/resource/resource'
import { QueryTable, type TableData } from '@/resources/query-table'
import { routes } from '@/routes'
import { resourceRoutes } from '@/routes/list-routes'
import { Badge } from '@/ui/badge'
import { Blank } from '@/ui/description-list'
import { EmptyState } from '@/ui/empty-state'
import { Link } from '@/ui/link'

function RecordLink({ resource, recordId, record, reachable }: RecordChangeRow): ReactNode {
  if (!reachable) return record
  const { list, show } = resourceRoutes(`/${resource}`)
  return <Link href={recordId === null ? list() : show({ id: recordId })}>{record}</Link>
}

function ChangeList({ action, changes }: RecordChangeRow): ReactNode {
  if (changes.length === 0) return <Blank />
  return (
    <ul className="flex flex-wrap gap-x-3 py-1 wrap-anywhere whitespace-normal">
      {changes.map(({ label, from, to }) => (
        <li key={label}>
          <span className="text-muted">{label}:</span>{' '}
          {action === 'update' ? `${from ?? 'blank'} → ${to ?? 'blank'}` : (to ?? from)}
        </li>
      ))}
    </ul>
  )
}

export function RecordChangesTable(props: TableData<RecordChangeRow> & { listable: Listable }): ReactNode {
  return (
    <QueryTable
      {...props}
      id="record-changes"
      label="Record changes"
      routes={routes.admin.recordChanges}
      columns={{
        actor: { width: 22 },
        resource: { width: 10, hiddenByDefault: true },
        recordId: { align: 'left', width: 12, cell: (row) => <RecordLink {...row} /> },
        action: { width: 7, cell: ({ action }) => <Badge>{action}</Badge> },
        changes: { label: 'Changes', cell: (row) => <ChangeList {...row} /> },
      }}
      empty={
        <EmptyState
          icon={<History />}
          title="No record has changed yet"
          description="What people and API keys create, edit, delete or import shows here."
        />
      }
    />
  )
}
