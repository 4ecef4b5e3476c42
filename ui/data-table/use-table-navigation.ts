import { useRouter } from 'next/navigation'
import { useOptimistic, useTransition } from 'react'
import type { TableState } from './table-state'

/** Any change that does not name a page goes back to the first. */
export interface TableNavigation {
  /** The state last asked for, so that quick changes build on each other while the server answers. */
  state: TableState
  pending: boolean
  href: (change: Partial<TableState>) => string
  go: (change: Partial<TableState>, history?: 'push' | 'replace') => void
}

export function useTableNavigation(
  served: TableState,
  hrefFor: (state: TableState) => string,
): TableNavigation {
  const router = useRouter()
  const [pending, startTransition] = useTransition()
  const [state, setState] = useOptimistic(served)
  const changed = (change: Partial<TableState>): TableState => ({ ...state, page: 1, ...change })
  return {
    state,
    pending,
    href: (change) => hrefFor(changed(change)),
    go: (change, history = 'push') =>
      startTransition(() => {
        setState(changed(change))
        router[history](hrefFor(changed(change)), { scroll: false })
      }),
  }
}
