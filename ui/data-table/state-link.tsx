import type { ComponentProps, ReactNode } from 'react'
import type { TableState } from './table-state'
import type { TableNavigation } from './use-table-navigation'

interface StateLinkProps extends ComponentProps<'a'> {
  navigation: TableNavigation
  change: Partial<TableState>
  /** What the link does instead while Shift is held. */
  shiftChange?: Partial<TableState>
}

/** A real link, which a plain click follows inside the table's transition. */
export function StateLink({ navigation, change, shiftChange, ...props }: StateLinkProps): ReactNode {
  return (
    <a
      {...props}
      href={navigation.href(change)}
      onClick={(event) => {
        const wanted = event.shiftKey ? shiftChange : change
        if (!wanted || event.metaKey || event.ctrlKey || event.altKey) return
        event.preventDefault()
        navigation.go(wanted)
      }}
    />
  )
}
