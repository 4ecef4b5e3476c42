import { ListFilter, X } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import { Popover } from '@/ui/popover'
import type { ColumnInfo } from './column'
import { FilterForm, type FilterDraft } from './filter-form'
import { operatorWords, valueWords } from './filter-wording'
import { StateLink } from './state-link'
import { addFilter } from './table-state'
import { useHandover } from './use-handover'
import type { TableNavigation } from './use-table-navigation'

interface FilterProps {
  columns: readonly ColumnInfo[]
  navigation: TableNavigation
}

export function AddFilter({ tableId, columns, navigation }: FilterProps & { tableId: string }): ReactNode {
  const [draft, setDraft] = useState<FilterDraft>({})
  useHandover(`${tableId}:filter`, () => draft, setDraft)
  const filterable = columns.filter((column) => column.filter)
  if (filterable.length === 0) return null
  return (
    <Popover
      label="Add a filter"
      trigger={
        <>
          <ListFilter />
          Filter
        </>
      }
    >
      {(close) => (
        <FilterForm
          columns={filterable}
          draft={draft}
          onDraft={setDraft}
          onAdd={(filter) => {
            close()
            setDraft({})
            navigation.go({ filters: addFilter(navigation.state.filters, filter) })
          }}
        />
      )}
    </Popover>
  )
}

export function FilterChips({ columns, navigation }: FilterProps): ReactNode {
  const { filters } = navigation.state
  if (filters.length === 0) return null
  return (
    <div className="flex flex-wrap items-center gap-1.5 px-3 pb-3 text-[0.8125rem]">
      {filters.map((filter, index) => {
        const column = columns.find(({ id }) => id === filter.id)
        const condition = `${column?.label ?? filter.id} ${operatorWords(filter.operator, column?.filter)}`
        const value = valueWords(filter.value, column?.filter)
        return (
          <span
            key={index}
            className="flex h-7 max-w-full items-center gap-1 rounded-md bg-brand-tint pr-0.5 pl-2"
          >
            <span className="truncate">
              {condition} <strong className="font-semibold text-brand-text">{value}</strong>
            </span>
            <StateLink
              navigation={navigation}
              change={{ filters: filters.filter((other) => other !== filter) }}
              aria-label={`Remove filter: ${condition} ${value}`}
              className="rounded p-1 text-muted -outline-offset-2 hover:bg-ink/8 print:hidden"
            >
              <X />
            </StateLink>
          </span>
        )
      })}
      <StateLink
        navigation={navigation}
        change={{ filters: [] }}
        className="rounded px-1.5 py-1 text-muted hover:text-ink print:hidden"
      >
        Clear filters
      </StateLink>
    </div>
  )
}
