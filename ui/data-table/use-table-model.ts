import {
  columnVisibilityFeature,
  functionalUpdate,
  rowSelectionFeature,
  tableFeatures,
  useTable,
  type ColumnDef,
  type ReactTable,
  type RowSelectionState,
} from '@tanstack/react-table'
import { useMemo, useState } from 'react'
import type { DataColumn } from './column'
import type { TableState } from './table-state'
import { useColumnVisibility } from './use-column-visibility'

// Paging, sorting and filtering happen in the database and live in the URL, so their features are left out.
const features = tableFeatures({ columnVisibilityFeature, rowSelectionFeature })

const NO_SELECTION: RowSelectionState = {}

export interface Identified {
  id: string | number
}

export type TableModel<Row extends Identified> = ReactTable<typeof features, Row>

export function useTableModel<Row extends Identified>(
  id: string,
  columns: readonly DataColumn<Row>[],
  rows: readonly Row[],
  state: TableState,
): TableModel<Row> {
  const [columnVisibility, setColumnVisibility] = useColumnVisibility(id, columns)
  const definitions = useMemo(
    () =>
      columns.map((column): ColumnDef<typeof features, Row> => ({
        id: column.id,
        header: column.label,
        enableHiding: !column.hideLabel,
      })),
    [columns],
  )

  // A selection belongs to one view, so a bulk action never reaches rows that are out of sight.
  const view = JSON.stringify(state)
  const [selection, setSelection] = useState({ view, ids: NO_SELECTION })
  if (selection.view !== view) setSelection({ view, ids: NO_SELECTION })

  return useTable({
    features,
    columns: definitions,
    data: rows,
    getRowId: (row) => String(row.id),
    state: { columnVisibility, rowSelection: selection.ids },
    onColumnVisibilityChange: (updater) => setColumnVisibility(functionalUpdate(updater, columnVisibility)),
    onRowSelectionChange: (updater) =>
      setSelection((old) => ({ view, ids: functionalUpdate(updater, old.ids) })),
  })
}
