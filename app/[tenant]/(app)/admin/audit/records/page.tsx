import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { enterTenant } from '@/app/guard'
import { tableQuery } from '@/app/table-query'
import { AuditHeader } from '@/consoles/admin/audit-header'
import { RecordChangesTable } from '@/consoles/audit/record-changes-table'
import { listRecordChanges } from '@/platform/audit/list-record-changes'
import { recordChanges } from '@/platform/resource/history'

export const metadata: Metadata = { title: 'Record changes' }

export default async function RecordChangesPage(): Promise<ReactNode> {
  const context = await enterTenant({ role: 'admin' })
  const query = tableQuery(recordChanges)
  return (
    <>
      <AuditHeader />
      <RecordChangesTable
        listable={recordChanges}
        query={query}
        {...await listRecordChanges(context, query)}
      />
    </>
  )
}
