import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { enterOperator } from '@/app/guard'
import { tableQuery } from '@/app/table-query'
import { AuditTable } from '@/consoles/audit/audit-table'
import { auditEntries } from '@/platform/audit/audit-entries'
import { listAudit } from '@/platform/audit/list-audit'
import { OPERATOR_REALM } from '@/platform/users/realm'
import { routes } from '@/routes'
import { PageHeader } from '@/ui/page-header'

export const metadata: Metadata = { title: 'Audit log' }

export default async function AuditPage(): Promise<ReactNode> {
  const { platform } = await enterOperator()
  const query = tableQuery(auditEntries)
  return (
    <>
      <PageHeader
        title="Audit log"
        description="What was done to the installation, here and on the command line. Each tenant has a log of its own."
      />
      <AuditTable
        href={routes.site.operator.audit.list()}
        query={query}
        {...await listAudit(platform, OPERATOR_REALM, query)}
      />
    </>
  )
}
