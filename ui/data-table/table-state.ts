export type FilterOperator =
  'equals' | 'not' | 'like' | 'greaterthan' | 'greaterthanequal' | 'lessthan' | 'lessthanequal'

export interface TableFilter {
  id: string
  operator: FilterOperator
  /** Null is the blank. Flags are `'true'` and `'false'`, dates `YYYY-MM-DD`. */
  value: string | null
}

export interface TableSort {
  id: string
  desc: boolean
}

export interface TableState {
  /** Counted from 1. */
  page: number
  pageSize: number
  sort: TableSort[]
  search: string
  filters: TableFilter[]
}

/** Sorts by one column, or turns it round. `adding` keeps the other keys, and drops this one after descending. */
export function toggleSort(sort: readonly TableSort[], id: string, adding: boolean): TableSort[] {
  const current = sort.find((key) => key.id === id)
  if (!adding) return [{ id, desc: current ? !current.desc : false }]
  if (!current) return [...sort, { id, desc: false }]
  return current.desc
    ? sort.filter((key) => key !== current)
    : sort.map((key) => (key === current ? { id, desc: true } : key))
}

/** Leaves out a filter that is already there. */
export function addFilter(filters: readonly TableFilter[], added: TableFilter): TableFilter[] {
  const others = filters.filter(
    ({ id, operator, value }) => id !== added.id || operator !== added.operator || value !== added.value,
  )
  return [...others, added]
}
