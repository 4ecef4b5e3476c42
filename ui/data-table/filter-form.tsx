import type { ChangeEvent, FormEvent, ReactNode } from 'react'
import { Button } from '@/ui/button'
import { SelectField, TextField } from '@/ui/form/fields'
import type { ColumnInfo } from './column'
import { choicesOf, OPERATORS, operatorWords } from './filter-wording'
import type { FilterOperator, TableFilter } from './table-state'

interface Condition {
  label: string
  operator: FilterOperator
  blank?: boolean
}

const BLANK_CONDITIONS: Condition[] = [
  { label: 'is blank', operator: 'equals', blank: true },
  { label: 'is not blank', operator: 'not', blank: true },
]

export interface FilterDraft {
  id?: string
  condition?: string
  value?: string
}

interface FilterFormProps {
  draft: FilterDraft
  onDraft: (draft: FilterDraft) => void
  columns: readonly ColumnInfo[]
  onAdd: (filter: TableFilter) => void
}

export function FilterForm({ columns, draft, onDraft, onAdd }: FilterFormProps): ReactNode {
  const column =
    columns.find(({ id }) => id === draft.id) ??
    columns.find(({ hiddenByDefault }) => !hiddenByDefault) ??
    columns[0]
  if (!column?.filter) return null

  const { filter } = column
  const conditions: Condition[] = [
    ...OPERATORS[filter.kind].map((operator) => ({ operator, label: operatorWords(operator, filter) })),
    ...((filter.blank ?? filter.kind !== 'flag') ? BLANK_CONDITIONS : []),
  ]
  const condition = conditions.find(({ label }) => label === draft.condition) ?? conditions[0]
  const choices = choicesOf(filter)
  const valueField = {
    name: 'value',
    label: 'Value',
    defaultValue: draft.value,
    autoFocus: draft.value !== undefined,
    onChange: (event: ChangeEvent<HTMLInputElement | HTMLSelectElement>) =>
      onDraft({ ...draft, value: event.target.value }),
  }

  function submit(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault()
    const value = new FormData(event.currentTarget).get('value')
    if (!column || !condition) return
    onAdd({
      id: column.id,
      operator: condition.operator,
      value: typeof value === 'string' ? value.trim() : null,
    })
  }

  return (
    <form onSubmit={submit} className="flex w-64 flex-col gap-3 p-3">
      <SelectField
        name="field"
        label="Field"
        options={columns.map(({ id, label }) => ({ value: id, label }))}
        value={column.id}
        onChange={(event) => onDraft({ id: event.target.value })}
      />
      <SelectField
        name="condition"
        label="Condition"
        options={conditions.map(({ label }) => ({ value: label, label }))}
        value={condition?.label}
        onChange={(event) => onDraft({ ...draft, condition: event.target.value })}
      />
      {condition?.blank ? null : choices ? (
        <SelectField key={column.id} {...valueField} options={choices} />
      ) : (
        <TextField
          key={column.id}
          {...valueField}
          type={filter.kind}
          required
          autoComplete="off"
          {...(filter.kind === 'number' && { step: 'any' })}
          {...(filter.kind === 'date' && { max: '9999-12-31' })}
          {...(filter.kind === 'text' && { pattern: '.*\\S.*' })}
        />
      )}
      <Button type="submit" variant="primary">
        Apply
      </Button>
    </form>
  )
}
