import type { Field, Value } from '@/platform/resource/fields'
import { fold } from '@/platform/resource/fold'
import type { Listable } from '@/platform/resource/resource'
import { queryField } from './field-names'
import { windowSize } from './limits'
import type { Filter, Listing, Query } from './query'
import { searchWords } from './refine'

type Row = Readonly<Record<string, Value>>

/** The query rules written plainly, for tests to hold the SQL against. */
export function evaluateQuery<R extends Row>(
  listable: Listable,
  records: readonly R[],
  query: Query,
): Listing<R> {
  const searched = Object.entries(listable.fields)
    .filter(([, field]) => field.kind === 'text' && field.search && field.query !== false)
    .map(([key]) => key)
  const matches = records.filter(
    (record) =>
      query.filters.every((filter) =>
        passes(queryField(listable, filter.field), record[filter.field] ?? null, filter),
      ) &&
      searchWords(query.search).every((word) =>
        searched.some((key) => fold(String(record[key] ?? '')).includes(word)),
      ),
  )
  const keys = [...query.sort, { field: 'id', descending: query.sort.at(-1)?.descending ?? false }]
  matches.sort((first, second) => {
    for (const { field, descending } of keys) {
      const [a = null, b = null] = [first[field], second[field]]
      const order =
        a === null || b === null
          ? Number(a === null) - Number(b === null)
          : compare(queryField(listable, field), a, b) * (descending ? -1 : 1)
      if (order !== 0) return order
    }
    return 0
  })
  return { rows: matches.slice(query.skip, query.skip + windowSize(query)), total: matches.length }
}

function passes(field: Field, held: Value, { operator, value }: Filter): boolean {
  if (held === null || value === null) return operator === (held === value ? 'equals' : 'not')
  if (operator === 'like') return fold(String(held)).includes(fold(String(value)))
  const order = compare(field, held, value)
  return {
    equals: order === 0,
    not: order !== 0,
    greaterthan: order > 0,
    greaterthanequal: order >= 0,
    lessthan: order < 0,
    lessthanequal: order <= 0,
  }[operator]
}

function compare(field: Field, a: Value, b: Value): number {
  if (field.kind === 'integer' || field.kind === 'money' || field.kind === 'flag')
    return Number(a) - Number(b)
  const bytes = (value: Value): Buffer =>
    Buffer.from(field.kind === 'text' ? fold(String(value)) : String(value))
  return Buffer.compare(bytes(a), bytes(b))
}
