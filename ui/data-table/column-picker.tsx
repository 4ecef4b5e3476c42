import { Columns3 } from 'lucide-react'
import type { ReactNode } from 'react'
import { buttonClass } from '@/ui/button'
import { Popover } from '@/ui/popover'
import type { Identified, TableModel } from './use-table-model'

export function ColumnPicker<Row extends Identified>({ table }: { table: TableModel<Row> }): ReactNode {
  const columns = table.getAllLeafColumns().filter((column) => column.getCanHide())
  const lastShown = columns.filter((column) => column.getIsVisible()).length === 1
  return (
    <Popover
      label="Columns shown"
      align="end"
      trigger={
        <>
          <Columns3 />
          <span className="max-sm:sr-only">Columns</span>
        </>
      }
    >
      {() => (
        <div className="min-w-44 p-1">
          {columns.map((column) => (
            <label key={column.id} className={buttonClass({ variant: 'menu', className: 'cursor-pointer' })}>
              <input
                type="checkbox"
                className="size-4"
                checked={column.getIsVisible()}
                disabled={lastShown && column.getIsVisible()}
                onChange={column.getToggleVisibilityHandler()}
              />
              {String(column.columnDef.header)}
            </label>
          ))}
        </div>
      )}
    </Popover>
  )
}
