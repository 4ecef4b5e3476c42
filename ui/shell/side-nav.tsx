import type { ReactNode } from 'react'
import { NavLink } from '@/ui/nav-link'

export interface NavItem {
  label: string
  href: string
  icon?: ReactNode
}

export interface NavSection {
  label?: string
  items: readonly NavItem[]
}

export function SideNav({ sections }: { sections: readonly NavSection[] }): ReactNode {
  const filled = sections.filter((section) => section.items.length > 0)
  const hrefs = filled.flatMap((section) => section.items.map((item) => item.href))
  return (
    <nav aria-label="Main" className="flex grow flex-col gap-5 overflow-y-auto px-3 py-2">
      {filled.map((section, index) => (
        <div key={index}>
          {section.label && (
            <p className="mb-1 px-2.5 text-xs font-medium text-on-brand-muted">{section.label}</p>
          )}
          <ul className="flex flex-col gap-0.5">
            {section.items.map((item) => (
              <li key={item.href}>
                <NavLink
                  href={item.href}
                  among={hrefs}
                  className="flex h-10 items-center gap-2.5 rounded-md px-2.5 outline-offset-0 hover:bg-brand-hover aria-[current]:bg-brand-hover aria-[current]:font-semibold aria-[current]:inset-ring aria-[current]:inset-ring-on-brand/15 lg:h-8"
                >
                  {item.icon}
                  <span className="truncate">{item.label}</span>
                </NavLink>
              </li>
            ))}
          </ul>
        </div>
      ))}
    </nav>
  )
}
