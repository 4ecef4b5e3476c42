import NextLink from 'next/link'
import type { ComponentProps, ReactNode } from 'react'

export type LinkProps = Omit<ComponentProps<typeof NextLink>, 'href' | 'prefetch'> & { href: string }

/** Never prefetches: every page is dynamic, so each link in view would cost a request to the server. */
export function Link({ className = 'link', ...props }: LinkProps): ReactNode {
  return <NextLink {...props} className={className} prefetch={false} />
}
