import type { ReactNode } from 'react'
import { NavLink } from './nav-link'

export interface Tab {
  label: ReactNode
  href: string
  /** Worked out from the path unless given. */
  current?: boolean
}

export function Tabs({ label, tabs }: { label: string; tabs: readonly Tab[] }): ReactNode {
  const hrefs = tabs.map((tab) => tab.href)
  return (
    <nav
      aria-label={label}
      className="flex shrink-0 gap-1 overflow-x-auto shadow-[inset_0_-1px] shadow-line-strong print:hidden"
    >
      {tabs.map((tab) => (
        <NavLink
          key={tab.href}
          href={tab.href}
          among={hrefs}
          current={tab.current}
          className="flex h-10 items-center gap-1.5 border-b-2 border-transparent px-2.5 font-medium whitespace-nowrap text-muted -outline-offset-2 hover:text-ink aria-[current]:border-link aria-[current]:text-ink"
        >
          {tab.label}
        </NavLink>
      ))}
    </nav>
  )
}
