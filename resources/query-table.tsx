'use client'

import type { ReactNode } from 'react'
import type { Query } from '@/platform/query/query'
import { tableStatePath, toTableState } from '@/platform/query/table-state'
import { mayBeBlank, type Field, type Value } from '@/platform/resource/fields'
import type { Listable } from '@/platform/resource/resource'
import { listHref, type ListRoutes } from '@/routes/list-routes'
import type { ColumnFilter, DataColumn } from '@/ui/data-table/column'
import { DataTable, type DataTableProps } from '@/ui/data-table/data-table'
import { FieldValue } from './field-value'

type Row = { id: string | number }

/** What a page hands to its table. */
export interface TableData<R> {
  query: Query
  rows: R[]
  total: number
}

type Passed<R extends Row> = Omit<DataTableProps<R>, 'columns' | 'rows' | 'total' | 'state' | 'hrefFor'>

export interface QueryTableProps<R extends Row> extends Passed<R>, TableData<R> {
  listable: Listable
  routes: ListRoutes
  /** Changes to the columns that the fields give, by field. Another key adds a column at the end. */
  columns?: Record<string, Partial<DataColumn<R>>>
}

function filterFor(field: Field): ColumnFilter | undefined {
  const blank = mayBeBlank(field)
  if (field.kind === 'instant') return undefined
  if (field.kind === 'integer' || field.kind === 'money') return { kind: 'number', blank }
  if (field.kind !== 'choice') return { kind: field.kind, blank }
  return {
    kind: 'choice',
    blank,
    options: Object.entries(field.options).map(([value, label]) => ({ value, label })),
  }
}

function columnFor<R extends Row>(id: string, field: Field): DataColumn<R> {
  const queryable = field.query !== false
  return {
    id,
    label: field.label,
    sortable: queryable,
    filter: queryable ? filterFor(field) : undefined,
    align: field.kind === 'money' || field.kind === 'integer' ? 'right' : 'left',
    width: field.kind === 'instant' ? 19 : undefined,
    cell: (row) => <FieldValue field={field} value={Reflect.get(row, id) as Value} />,
  }
}

/** The server-side table for anything declared as fields, with its state in the URL as a path expression. */
export function QueryTable<R extends Row>({
  listable,
  routes,
  query,
  columns = {},
  ...props
}: QueryTableProps<R>): ReactNode {
  const listed = Object.entries(listable.fields).filter(([, field]) => field.list !== false)
  const own = listed.map(([id, field]) => ({ ...columnFor<R>(id, field), ...columns[id] }))
  const added = Object.entries(columns).filter(([id]) => !own.some((column) => column.id === id))
  return (
    <DataTable
      searchable={Object.values(listable.fields).some((field) => field.kind === 'text' && field.search)}
      {...props}
      columns={[...own, ...added.map(([id, column]) => ({ id, label: id, ...column }))]}
      state={toTableState(query)}
      hrefFor={(state) => listHref(routes, tableStatePath(listable, state))}
    />
  )
}
