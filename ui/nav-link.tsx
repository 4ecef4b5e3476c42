'use client'

import { usePathname } from 'next/navigation'
import type { ReactNode } from 'react'
import { currentHref } from './current-href'
import { Link } from './link'

interface NavLinkProps {
  href: string
  /** Every link of the same navigation, so that only the closest match is marked. */
  among: readonly string[]
  current?: boolean
  className: string
  children: ReactNode
}

/** On a phone, the current one of many tabs may lie beyond the edge. */
function reveal(link: HTMLAnchorElement | null): void {
  const row = link?.parentElement
  if (row && row.scrollWidth > row.clientWidth) link.scrollIntoView({ block: 'nearest', inline: 'center' })
}

export function NavLink({ among, current, ...props }: NavLinkProps): ReactNode {
  const pathname = usePathname()
  const isCurrent = current ?? currentHref(pathname, among) === props.href
  return (
    <Link
      {...props}
      ref={isCurrent ? reveal : undefined}
      aria-current={isCurrent ? 'page' : undefined}
      onClick={(event) => event.currentTarget.closest<HTMLElement>(':popover-open')?.hidePopover()}
    />
  )
}
