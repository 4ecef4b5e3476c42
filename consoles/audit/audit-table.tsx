'use client'

import { ScrollText } from 'lucide-react'
import type { ReactNode } from 'react'
import { auditEntries, type AuditRow } from '@/platform/audit/audit-entries'
import { QueryTable, type TableData } from '@/resources/query-table'
import { listRoutes } from '@/routes/list-routes'
import { Badge } from '@/ui/badge'
import { EmptyState } from '@/ui/empty-state'

interface AuditTableProps extends TableData<AuditRow> {
  /** The table's own page, which also answers under `/q/`. */
  href: string
}

/** Shows what `listAudit` gives for `tableQuery(auditEntries)`. */
export function AuditTable({ href, ...data }: AuditTableProps): ReactNode {
  return (
    <QueryTable
      {...data}
      id="audit"
      label="Audit log"
      listable={auditEntries}
      routes={listRoutes(href)}
      columns={{
        actor: { width: 25 },
        action: { width: 13, cell: ({ action }) => <Badge>{action}</Badge> },
        summary: {
          cell: ({ summary }) => (
            <span className="block py-1 wrap-anywhere whitespace-normal">{summary}</span>
          ),
        },
      }}
      empty={<EmptyState icon={<ScrollText />} title="Nothing has happened yet" />}
    />
  )
}
