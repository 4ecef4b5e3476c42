import { clsx } from 'clsx'
import { Trash2 } from 'lucide-react'
import type { ReactNode } from 'react'
import { Button } from '@/ui/button'
import { Blank } from '@/ui/description-list'
import { TextField } from '@/ui/form/fields'
import { useFormState } from '@/ui/form/form'
import { formatMoney } from '@/ui/format'
import { LINE_FIELDS, type OrderLine } from '../resource'
import { controlName, LINE_PARTS, NEW_QUANTITY } from './order-form'

export const LINE_GRID =
  'grid grid-cols-[4.5rem_minmax(0,1fr)_minmax(0,1fr)_2.5rem] gap-x-3 px-4 sm:grid-cols-[minmax(0,1fr)_6rem_8rem_8rem_2rem]'

// On a phone each control has its label; on wider screens the headings above the lines stand in.
// A control is too narrow for its error, which it keeps as its description while the row shows it in full width.
const CONTROL = 'text-xs [&>p]:hidden sm:[&>:first-child]:sr-only'
const FIGURE = clsx(CONTROL, 'tabular-nums [&_input]:text-right')

interface LineRowProps {
  lineKey: string
  position: number
  saved?: OrderLine
  amount: string | null
  onRemove: () => void
}

export function LineRow({ lineKey, position, saved, amount, onRemove }: LineRowProps): ReactNode {
  const { fields = {} } = useFormState()
  const errors = LINE_PARTS.flatMap((part) => fields[controlName(lineKey, part)] ?? [])
  const control = (part: keyof OrderLine): { name: string; label: string; autoComplete: string } => ({
    name: controlName(lineKey, part),
    label: LINE_FIELDS[part].label,
    autoComplete: 'off',
  })
  return (
    <div
      role="group"
      aria-label={`Line ${position}`}
      className={clsx(LINE_GRID, 'gap-y-2 border-b border-line py-3 sm:py-2')}
    >
      <TextField
        {...control('item')}
        defaultValue={saved?.item}
        className={clsx(CONTROL, 'max-sm:col-span-full')}
      />
      <TextField
        {...control('quantity')}
        defaultValue={saved?.quantity ?? NEW_QUANTITY}
        inputMode="numeric"
        className={FIGURE}
      />
      <TextField
        {...control('unitPrice')}
        defaultValue={saved?.unitPrice}
        inputMode="decimal"
        placeholder="0.00"
        className={FIGURE}
      />
      <div className="flex flex-col gap-1.5 text-right">
        <span className="text-xs font-medium sm:sr-only">Amount</span>
        <span className="flex min-h-10 items-center justify-end wrap-anywhere tabular-nums sm:min-h-8">
          {amount === null ? <Blank /> : formatMoney(amount)}
        </span>
      </div>
      <Button
        variant="ghost"
        size="icon"
        aria-label={`Remove line ${position}`}
        onClick={onRemove}
        className="max-sm:mt-5.5"
      >
        <Trash2 className="size-4 text-muted" />
      </Button>
      {errors.length > 0 && (
        <p className="col-span-full text-[0.8125rem] wrap-anywhere text-danger">{errors.join(' ')}</p>
      )}
    </div>
  )
}
