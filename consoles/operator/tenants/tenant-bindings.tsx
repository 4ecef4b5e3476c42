import type { ReactNode } from 'react'
import type { Bindable } from '@/platform/extension/bindings'
import type { Resolution } from '@/platform/extension/explain'
import { Badge } from '@/ui/badge'
import { Card } from '@/ui/card'
import { DialogButton } from '@/ui/dialog'
import { DialogActions } from '@/ui/dialog-actions'
import { SelectField, TextField, type Option } from '@/ui/form/fields'
import { Form } from '@/ui/form/form'
import type { FormAction } from '@/ui/form/form-state'
import { Table, type TableColumn } from '@/ui/table'
import { ChoiceSelect } from '../choice-select'

const asOptions = (values: readonly string[]): Option[] => values.map((value) => ({ value, label: value }))

const COLUMNS: TableColumn<Resolution>[] = [
  { label: 'Name', cell: ({ target }) => <span className="font-medium">{target}</span> },
  { label: 'Kind', cell: ({ kind }) => <Badge>{kind}</Badge> },
  { label: 'Resolves to', cell: ({ resolvesTo }) => resolvesTo },
  {
    label: 'Why',
    cell: ({ why, fault }) => (
      <span className={`block min-w-44 ${fault ? 'text-danger' : 'text-muted'}`}>{fault ?? why}</span>
    ),
  },
]

function BindByKey({
  bindable: { name, key, choices },
  action,
}: {
  bindable: Bindable
  action: FormAction
}): ReactNode {
  if (!key) return null
  const title = `Bind ${name} for one ${key.label}`
  const label = key.label.charAt(0).toUpperCase() + key.label.slice(1)
  return (
    <DialogButton size="sm" trigger={title} title={title}>
      <Form action={action} closeOnDone>
        <input type="hidden" name="target" value={name} />
        {key.values ? (
          <SelectField name="key" label={label} options={asOptions(key.values)} />
        ) : (
          <TextField name="key" label={label} required />
        )}
        <SelectField name="choice" label="Alternative" options={asOptions(choices)} />
        <DialogActions>Bind</DialogActions>
      </Form>
    </DialogButton>
  )
}

function Choice({ row, action }: { row: Resolution; action: FormAction }): ReactNode {
  const chosen = row.source === 'binding' ? row.resolvesTo : ''
  // A binding to what no longer exists is offered too, or it could not be seen and taken away.
  const choices = chosen === '' || row.choices.includes(chosen) ? row.choices : [...row.choices, chosen]
  return (
    <ChoiceSelect
      label={`Binding of ${row.target}`}
      action={action}
      values={{ target: row.target }}
      chosen={chosen}
      options={[{ value: '', label: 'Not bound' }, ...asOptions(choices)]}
    />
  )
}

interface TenantBindingsProps {
  resolutions: readonly Resolution[]
  bindables: readonly Bindable[]
  action: FormAction
}

export function TenantBindings({ resolutions, bindables, action }: TenantBindingsProps): ReactNode {
  const open = resolutions.filter(({ choices, source }) => choices.length > 0 || source === 'binding')
  const overridden = resolutions.filter(
    (row) => !open.includes(row) && (row.source === 'package' || row.wrapped),
  )
  const keyed = bindables.filter(({ key }) => key)
  const rowKey = ({ kind, target }: Resolution): string => `${kind} ${target}`
  return (
    <>
      <Card
        title="Bindings"
        description="A binding picks a named alternative, and outranks the package. It takes effect at once."
        footer={
          keyed.length > 0 &&
          keyed.map((bindable) => <BindByKey key={bindable.name} bindable={bindable} action={action} />)
        }
        flush
      >
        <Table
          label="Bindings"
          rows={open}
          rowKey={rowKey}
          columns={[...COLUMNS, { label: 'Binding', cell: (row) => <Choice row={row} action={action} /> }]}
        />
      </Card>
      {overridden.length > 0 && (
        <Card title="What else the package changes" flush>
          <Table label="The package's changes" rows={overridden} rowKey={rowKey} columns={COLUMNS} />
        </Card>
      )}
    </>
  )
}
