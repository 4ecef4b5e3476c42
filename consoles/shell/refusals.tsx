// Next.js renders a server component in these roles for every page, in case it is needed. These cost only a reference.
'use client'

import { FileQuestion, Lock } from 'lucide-react'
import type { ReactNode } from 'react'
import type { Look } from '@/platform/theme/look'
import { routes } from '@/routes'
import { LinkButton } from '@/ui/button'
import { EmptyState } from '@/ui/empty-state'
import { LookFrame } from './look-frame'

const home = <LinkButton href={routes.home()}>Go to the start page</LinkButton>

export function NotFound(): ReactNode {
  return (
    <EmptyState
      as="h1"
      icon={<FileQuestion />}
      title="Page not found"
      description="There is nothing at this address. It may have been deleted, or the link may be wrong."
      action={home}
    />
  )
}

export function Forbidden(): ReactNode {
  return (
    <EmptyState
      as="h1"
      icon={<Lock />}
      title="Not allowed"
      description="Your role does not allow this. An admin can change your role."
      action={home}
    />
  )
}

/** For a page that is refused outside any shell. */
export function FramedRefusal({ look, status }: { look: Look; status: 403 | 404 }): ReactNode {
  return <LookFrame look={look}>{status === 404 ? <NotFound /> : <Forbidden />}</LookFrame>
}
