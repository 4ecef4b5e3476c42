import { Plus, Upload } from 'lucide-react'
import type { ReactNode } from 'react'
import type { Resource } from '@/platform/resource/resource'
import type { TableData } from '@/resources/query-table'
import { importableRoutes } from '@/routes/list-routes'
import { LinkButton } from '@/ui/button'
import type { ColumnInfo } from '@/ui/data-table/column'
import { EmptyState } from '@/ui/empty-state'
import { PageHeader } from '@/ui/page-header'
import type { BulkActions } from './bulk-bar'
import { ExportMenu } from './export-menu'
import { nouns, type Stored } from './record'
import { RecordTable, type RenderedColumn } from './record-table'

export interface ListColumn<Row> extends Partial<Omit<ColumnInfo, 'id'>> {
  /** Runs on the server. */
  cell?: (row: Row) => ReactNode
}

export interface ResourceListProps<R extends Resource> extends TableData<Stored<R>> {
  resource: R
  may: { create: boolean; import: boolean; export: boolean }
  bulk: BulkActions
  /** Slot: changes to columns, by field. Another key adds a column. */
  columns?: Record<string, ListColumn<Stored<R>>>
  /** Slot: buttons in the page's heading. */
  actions?: ReactNode
  /** Slot: between the heading and the table. */
  children?: ReactNode
}

function rendered<Row extends { id: number }>(
  { cell, ...info }: ListColumn<Row>,
  rows: Row[],
): RenderedColumn {
  return { ...info, cells: cell && Object.fromEntries(rows.map((row) => [row.id, cell(row)])) }
}

export function ResourceList<R extends Resource>(props: ResourceListProps<R>): ReactNode {
  const { resource, query, rows, total, may, bulk, columns = {} } = props
  const routes = importableRoutes(`/${resource.name}`)
  const { one, many } = nouns(resource)
  return (
    <>
      <PageHeader
        title={resource.label.many}
        actions={
          <>
            {props.actions}
            {may.import && (
              <LinkButton href={routes.import()}>
                <Upload />
                Import
              </LinkButton>
            )}
            {may.export && <ExportMenu resource={resource} query={query} total={total} />}
            {may.create && (
              <LinkButton href={routes.create()} variant="primary">
                <Plus />
                {`New ${one}`}
              </LinkButton>
            )}
          </>
        }
      />
      {props.children}
      <RecordTable
        {...{ resource, query, rows, total, bulk }}
        columns={Object.fromEntries(
          Object.entries(columns).map(([id, column]) => [id, rendered(column, rows)]),
        )}
        empty={
          <EmptyState
            title={`No ${many} yet`}
            description={
              may.create ? 'Add the first, and it will be listed here.' : 'They will be listed here.'
            }
            action={may.create && <LinkButton href={routes.create()}>{`Add the first ${one}`}</LinkButton>}
          />
        }
      />
    </>
  )
}
