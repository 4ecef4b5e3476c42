import type { Fields } from '@/platform/resource/fields'
import { defineResource, type RecordOf } from '@/platform/resource/resource'

export const MAX_LINES = 500

/** Below the 32,767 characters of a spreadsheet's cell. */
export const MAX_ITEMS_TEXT = 30_000

const SERVER_SET = { required: true, readOnly: true } as const

export const orders = defineResource({
  name: 'orders',
  model: 'Order',
  label: { one: 'Order', many: 'Orders' },
  titleField: 'number',
  fields: {
    number: { kind: 'integer', label: 'Number', min: 1, ...SERVER_SET },
    customer: { kind: 'text', label: 'Customer', max: 200, search: true },
    state: { kind: 'text', label: 'State', max: 3, search: true },
    taxCode: { kind: 'text', label: 'Tax code', max: 50, search: true },
    items: {
      kind: 'text',
      label: 'Items',
      max: MAX_ITEMS_TEXT,
      multiline: true,
      search: true,
      list: false,
      ...SERVER_SET,
    },
    subtotal: { kind: 'money', label: 'Subtotal', ...SERVER_SET },
    taxRate: {
      kind: 'text',
      label: 'Tax rate (%)',
      max: 8,
      prefolded: true,
      readOnly: true,
      list: false,
      query: false,
    },
    tax: { kind: 'money', label: 'Tax', ...SERVER_SET },
    total: { kind: 'money', label: 'Total', ...SERVER_SET },
    confirmation: { kind: 'text', label: 'Confirmation', max: 2_000, list: false, ...SERVER_SET },
  },
})

export const LINE_FIELDS = {
  item: { kind: 'text', label: 'Item', required: true, max: 200 },
  quantity: { kind: 'integer', label: 'Quantity', required: true, min: 1, max: 1_000_000 },
  unitPrice: { kind: 'money', label: 'Unit price', required: true },
} as const satisfies Fields

export interface OrderLine {
  item: string
  quantity: number
  unitPrice: string
}

export type OrderHeader = RecordOf<typeof orders>

export interface Order extends OrderHeader {
  lines: OrderLine[]
}
