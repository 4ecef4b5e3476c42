import { formatDate } from '@/ui/format'
import type { ColumnFilter } from './column'
import type { FilterOperator, TableFilter } from './table-state'

const WORDS: Record<FilterOperator, string> = {
  equals: 'is',
  not: 'is not',
  like: 'contains',
  greaterthan: 'is more than',
  greaterthanequal: 'is at least',
  lessthan: 'is less than',
  lessthanequal: 'is at most',
}

const DATE_WORDS: Record<FilterOperator, string> = {
  ...WORDS,
  greaterthan: 'is after',
  greaterthanequal: 'is on or after',
  lessthan: 'is before',
  lessthanequal: 'is on or before',
}

const ORDERED: FilterOperator[] = [
  'equals',
  'not',
  'greaterthan',
  'greaterthanequal',
  'lessthan',
  'lessthanequal',
]

export const OPERATORS: Record<ColumnFilter['kind'], FilterOperator[]> = {
  text: ['like', 'equals', 'not'],
  choice: ['equals', 'not'],
  flag: ['equals'],
  number: ORDERED,
  date: ORDERED,
}

export function operatorWords(operator: FilterOperator, filter?: ColumnFilter): string {
  return (filter?.kind === 'date' ? DATE_WORDS : WORDS)[operator]
}

export function choicesOf(filter?: ColumnFilter): readonly { value: string; label: string }[] | undefined {
  if (filter?.kind === 'choice') return filter.options
  if (filter?.kind !== 'flag') return undefined
  return [
    { value: 'true', label: 'Yes' },
    { value: 'false', label: 'No' },
  ]
}

export function valueWords(value: TableFilter['value'], filter?: ColumnFilter): string {
  if (value === null) return 'blank'
  if (filter?.kind === 'date') return formatDate(value)
  return choicesOf(filter)?.find((choice) => choice.value === value)?.label ?? value
}
