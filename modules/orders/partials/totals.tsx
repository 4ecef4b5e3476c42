'use client'

import { clsx } from 'clsx'
import type { ReactNode } from 'react'
import { DescriptionList } from '@/ui/description-list'
import { TextField } from '@/ui/form/fields'
import { formatMoney } from '@/ui/format'
import { useOrderFigures } from './figures'

export interface OrderTotalsProps {
  /** Chooses the partial; null gets the one for states with no binding. The figures come from `useOrderFigures`. */
  state: string | null
  /** Whether it stands inside the editor's form, where its fields are saved with the order. */
  editing: boolean
}

const TAX_CODE = 'Non-profit tax code'

function Sum({ label, amount, last }: { label: string; amount: string; last?: boolean }): ReactNode {
  return (
    <div
      className={clsx(
        'flex justify-between gap-6',
        last && 'border-t border-line-strong pt-2 text-base font-semibold',
      )}
    >
      <dt className={clsx(!last && 'text-muted')}>{label}</dt>
      <dd aria-live={last ? 'polite' : undefined} className="tabular-nums">
        {formatMoney(amount)}
      </dd>
    </div>
  )
}

/** A tax that is charged is always shown, whichever partial is bound. */
function Sums({
  editing,
  taxed,
  children,
}: {
  editing: boolean
  taxed?: boolean
  children?: ReactNode
}): ReactNode {
  const { state, subtotal, taxRate, tax, total } = useOrderFigures()
  return (
    <div
      role="group"
      aria-label="Totals"
      className={clsx(
        'flex break-inside-avoid flex-col gap-x-8 gap-y-4 border-t border-line bg-subtle p-4 sm:flex-row',
        editing && 'sm:pr-15',
      )}
    >
      {children && <div className="min-w-0 sm:w-72">{children}</div>}
      <dl className="flex shrink-0 flex-col gap-2 sm:ml-auto sm:min-w-64">
        <Sum label="Subtotal" amount={subtotal} />
        {(taxed || taxRate !== null) && (
          <Sum label={taxRate === null ? 'Tax' : `Tax (${state}, ${taxRate}%)`} amount={tax} />
        )}
        <Sum label="Total" amount={total} last />
      </dl>
    </div>
  )
}

export function PlainTotals({ editing }: OrderTotalsProps): ReactNode {
  return <Sums editing={editing} />
}

export function TotalsWithTax({ editing }: OrderTotalsProps): ReactNode {
  return <Sums editing={editing} taxed />
}

export function TotalsWithoutTax({ editing }: OrderTotalsProps): ReactNode {
  const { taxCode } = useOrderFigures()
  return (
    <Sums editing={editing}>
      {editing ? (
        <TextField name="taxCode" label={TAX_CODE} defaultValue={taxCode ?? ''} autoComplete="off" optional />
      ) : (
        taxCode && <DescriptionList columns={1} items={[{ label: TAX_CODE, value: taxCode }]} />
      )}
    </Sums>
  )
}

/** For a state that has no partial bound. */
export function TotalsByRate(props: OrderTotalsProps): ReactNode {
  return useOrderFigures().taxRate === null ? <TotalsWithoutTax {...props} /> : <TotalsWithTax {...props} />
}
