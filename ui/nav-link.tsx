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

export function NavLink({ among, current, ...props }: NavLinkProps): ReactNode {
  const pathname = usePathname()
  return (
    <Link
      {...props}
      aria-current={(current ?? currentHref(pathname, among) === props.href) ? 'page' : undefined}
      onClick={(event) => event.currentTarget.closest<HTMLElement>(':popover-open')?.hidePopover()}
    />
  )
}
