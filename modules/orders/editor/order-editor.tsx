'use client'

import { useEffect, useRef, useState, type KeyboardEvent, type ReactNode } from 'react'
import { LinkButton } from '@/ui/button'
import { Card } from '@/ui/card'
import { TextField } from '@/ui/form/fields'
import { Form } from '@/ui/form/form'
import { FormActions } from '@/ui/form/form-layout'
import { SubmitButton } from '@/ui/form/submit-button'
import { FiguresProvider } from '../partials/figures'
import type { Order, OrderLine } from '../resource'
import { rateFor, stateCode, totalsOf, type TaxRates } from '../totals'
import { LineList } from './line-list'
import { controlName, pricedLine, type FormValues } from './order-form'
import { useLineKeys } from './use-line-keys'
import { VersionField, type SaveOrder } from './version-field'

/** The totals partial for each state that has one bound, and for all the others. */
export interface TotalsByState {
  byState: Readonly<Record<string, ReactNode>>
  otherwise: ReactNode
}

interface OrderEditorProps {
  order: Order | null
  taxRates: TaxRates
  totals: TotalsByState
  save: SaveOrder
  saveLabel: string
  cancelHref: string
}

function savedValues(order: Order | null): FormValues {
  const parts = (order?.lines ?? []).flatMap((line, index) =>
    Object.entries(line).map(([part, value]): [string, string] => [
      controlName(String(index), part as keyof OrderLine),
      String(value),
    ]),
  )
  return { state: order?.state ?? '', taxCode: order?.taxCode ?? '', ...Object.fromEntries(parts) }
}

function typedValues(form: HTMLFormElement | null | undefined): FormValues {
  return form ? (Object.fromEntries(new FormData(form)) as FormValues) : {}
}

function saveOnControlEnter(event: KeyboardEvent<HTMLFormElement>): void {
  if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return
  event.preventDefault()
  event.currentTarget.requestSubmit()
}

/** The controls hold what is typed, also before this script has loaded. The figures follow them. */
export function OrderEditor({
  taxRates,
  totals,
  save,
  saveLabel,
  cancelHref,
  ...props
}: OrderEditorProps): ReactNode {
  // Kept from the first render: a refresh must not pair a newer version with what was typed over the older.
  const [order] = useState(props.order)
  const [values, setValues] = useState(() => savedValues(order))
  const lines = useLineKeys(order?.lines.length ?? 0)
  const header = useRef<HTMLDivElement>(null)
  const follow = (typed: FormValues): void => setValues((earlier) => ({ ...earlier, ...typed }))
  useEffect(() => follow(typedValues(header.current?.closest('form'))), [])

  const state = stateCode(values.state ?? '') || null
  const priced = lines.keys.flatMap((key) => pricedLine(values, key) ?? [])
  const figures = { ...totalsOf(priced, rateFor(taxRates, state)), state, taxCode: values.taxCode ?? null }

  return (
    <Form
      action={save}
      onInput={(event) => follow(typedValues(event.currentTarget))}
      onKeyDown={saveOnControlEnter}
      className="flex max-w-4xl flex-col gap-4"
    >
      {order && <VersionField order={order} />}
      <Card>
        <div ref={header} className="grid grid-cols-1 gap-4 sm:grid-cols-[minmax(0,1fr)_12rem]">
          <TextField
            name="customer"
            label="Customer"
            defaultValue={order?.customer ?? ''}
            autoFocus={!order}
          />
          <TextField
            name="state"
            label="State"
            defaultValue={order?.state ?? ''}
            hint="A code, such as FL"
            autoCapitalize="characters"
            autoComplete="off"
            className="[&_input]:uppercase"
          />
        </div>
      </Card>
      <Card title="Lines" flush>
        <LineList lines={lines} saved={order?.lines ?? []} values={values} />
        <FiguresProvider figures={figures}>
          {state !== null && Object.hasOwn(totals.byState, state) ? totals.byState[state] : totals.otherwise}
        </FiguresProvider>
      </Card>
      <FormActions>
        <SubmitButton>{saveLabel}</SubmitButton>
        <LinkButton href={cancelHref} variant="ghost">
          Cancel
        </LinkButton>
      </FormActions>
    </Form>
  )
}
