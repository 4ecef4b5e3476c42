'use client'

import type { ReactNode } from 'react'
import type { Resource } from '@/platform/resource/resource'
import { QueryTable, type TableData } from '@/resources/query-table'
import { resourceRoutes } from '@/routes/list-routes'
import type { ColumnInfo, DataColumn } from '@/ui/data-table/column'
import { BulkBar, type BulkActions } from './bulk-bar'
import { titleOf, type AnyRecord } from './record'
import { RecordLink } from './record-link'

/** A column whose cells, if it has its own, the server has rendered, by record id. */
export interface RenderedColumn extends Partial<ColumnInfo> {
  cells?: Record<number, ReactNode>
}

interface RecordTableProps extends TableData<AnyRecord> {
  resource: Resource
  bulk: BulkActions
  columns: Record<string, RenderedColumn>
  empty: ReactNode
}

export function RecordTable({ resource, bulk, columns: given, ...table }: RecordTableProps): ReactNode {
  const columns: Record<string, Partial<DataColumn<AnyRecord>>> = {
    id: { hiddenByDefault: true, width: 7 },
    updatedAt: { hiddenByDefault: true },
    [resource.titleField]: { cell: (row) => <RecordLink resource={resource} record={row} /> },
  }
  for (const [id, { cells, ...info }] of Object.entries(given)) {
    columns[id] = { ...columns[id], ...info, ...(cells && { cell: (row) => cells[row.id] }) }
  }
  return (
    <QueryTable
      {...table}
      id={resource.name}
      label={resource.label.many}
      listable={resource}
      routes={resourceRoutes(`/${resource.name}`)}
      columns={columns}
      rowLabel={(row) => titleOf(resource, row)}
      bulkActions={
        (bulk.edit ?? bulk.delete ?? bulk.more) &&
        ((selected, clear) => (
          <BulkBar resource={resource} actions={bulk} ids={selected.map(({ id }) => id)} onDone={clear} />
        ))
      }
    />
  )
}
