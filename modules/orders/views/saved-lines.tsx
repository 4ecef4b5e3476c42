import type { ReactNode } from 'react'
import { formatCount, formatMoney } from '@/ui/format'
import { Table, type TableColumn } from '@/ui/table'
import { FiguresProvider } from '../partials/figures'
import { LINE_FIELDS, type Order, type OrderLine } from '../resource'
import { lineAmount } from '../totals'
import type { Presentation } from './presentation'

const COLUMNS: TableColumn<OrderLine>[] = [
  { label: LINE_FIELDS.item.label, cell: ({ item }) => <div className="min-w-24 wrap-anywhere">{item}</div> },
  { label: 'Qty', align: 'right', cell: ({ quantity }) => formatCount(quantity) },
  { label: 'Price', align: 'right', cell: ({ unitPrice }) => formatMoney(unitPrice) },
  { label: 'Amount', align: 'right', cell: (line) => formatMoney(lineAmount(line)) },
]

export function SavedLines({ order, Totals }: { order: Order } & Pick<Presentation, 'Totals'>): ReactNode {
  const { state, taxCode, subtotal, taxRate, tax, total } = order
  return (
    <>
      <Table label="Lines" columns={COLUMNS} rows={order.lines} />
      <FiguresProvider figures={{ state, taxCode, subtotal, taxRate, tax, total }}>
        <Totals state={state} editing={false} />
      </FiguresProvider>
    </>
  )
}
