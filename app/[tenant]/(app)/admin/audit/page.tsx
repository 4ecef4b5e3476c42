import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { enterTenant } from '@/app/guard'
import { tableQuery } from '@/app/table-query'
import { AuditHeader } from '@/consoles/admin/audit-header'
import { AuditTable } from '@/consoles/audit/audit-table'
import { auditEntries } from '@/platform/audit/audit-entries'
import { listAudit } from '@/platform/audit/list-audit'
import { routes } from '@/routes'

export const metadata: Metadata = { title: 'Audit log' }

export default async function AuditPage(): Promise<ReactNode> {
  const { platform, tenant } = await enterTenant({ role: 'admin' })
  const query = tableQuery(auditEntries)
  return (
    <>
      <AuditHeader />
      <AuditTable
        href={routes.admin.audit.list()}
        query={query}
        {...await listAudit(platform, tenant.id, query)}
      />
    </>
  )
}
