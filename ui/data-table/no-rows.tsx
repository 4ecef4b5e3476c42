import { SearchX } from 'lucide-react'
import type { ReactNode } from 'react'
import { buttonClass } from '@/ui/button'
import { EmptyState } from '@/ui/empty-state'
import { StateLink } from './state-link'
import type { TableState } from './table-state'
import type { TableNavigation } from './use-table-navigation'

interface NoRowsProps {
  state: TableState
  total: number
  navigation: TableNavigation
  empty?: ReactNode
}

export function NoRows({ state, total, navigation, empty }: NoRowsProps): ReactNode {
  const link = (text: string, change: Partial<TableState>): ReactNode => (
    <StateLink navigation={navigation} change={change} className={buttonClass()}>
      {text}
    </StateLink>
  )
  if (total > 0) {
    return (
      <EmptyState
        title="This page is past the end"
        action={link('Go to the last page', { page: Math.ceil(total / state.pageSize) })}
      />
    )
  }
  if (!state.search && state.filters.length === 0) return empty ?? <EmptyState title="Nothing here yet" />
  return (
    <EmptyState
      icon={<SearchX />}
      title="Nothing matches"
      description="Try other words, or take away a filter."
      action={link('Show everything', { search: '', filters: [] })}
    />
  )
}
