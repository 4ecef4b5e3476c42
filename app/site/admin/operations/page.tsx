import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { enterOperator } from '@/app/guard'
import { tableQuery } from '@/app/table-query'
import { operatorView } from '@/consoles/data/operation-view'
import { OperationsTable } from '@/consoles/data/operations-table'
import { operationTable } from '@/platform/operations/operation-table'
import { pageOperations } from '@/platform/operations/page-operations'
import { PageHeader } from '@/ui/page-header'

export const metadata: Metadata = { title: 'Operations' }

export default async function OperationsPage(): Promise<ReactNode> {
  const { platform } = await enterOperator()
  const query = tableQuery(operationTable)
  const { rows, total } = await pageOperations(platform, query)
  return (
    <>
      <PageHeader
        title="Operations"
        description="Long work of the last 30 days, on every node and the command line. One that fails undoes itself."
      />
      <OperationsTable query={query} rows={rows.map(operatorView)} total={total} />
    </>
  )
}
