import { useState, type FormEvent, type ReactNode } from 'react'
import { Button } from '../button'
import { SelectField, TextField } from '../form/fields'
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

interface FilterFormProps {
  columns: readonly ColumnInfo[]
  onAdd: (filter: TableFilter) => void
}

export function FilterForm({ columns, onAdd }: FilterFormProps): ReactNode {
  const [chosen, setChosen] = useState({ id: columns[0]?.id, condition: '' })
  const column = columns.find(({ id }) => id === chosen.id)
  if (!column?.filter) return null

  const { filter } = column
  const conditions: Condition[] = [
    ...OPERATORS[filter.kind].map((operator) => ({ operator, label: operatorWords(operator, filter) })),
    ...((filter.blank ?? filter.kind !== 'flag') ? BLANK_CONDITIONS : []),
  ]
  const condition = conditions.find(({ label }) => label === chosen.condition) ?? conditions[0]
  const choices = choicesOf(filter)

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
        onChange={(event) => setChosen({ id: event.target.value, condition: '' })}
      />
      <SelectField
        name="condition"
        label="Condition"
        options={conditions.map(({ label }) => ({ value: label, label }))}
        value={condition?.label}
        onChange={(event) => setChosen({ id: column.id, condition: event.target.value })}
      />
      {condition?.blank ? null : choices ? (
        <SelectField key={column.id} name="value" label="Value" options={choices} />
      ) : (
        <TextField
          key={column.id}
          name="value"
          label="Value"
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
