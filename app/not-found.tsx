import type { ReactNode } from 'react'
import { LookFrame } from '@/consoles/shell/look-frame'
import { NotFound } from '@/consoles/shell/refusals'
import { currentSite } from '@/platform/next/guard'
import { lookOf } from '@/platform/theme/look'

export default async function NotFoundPage(): Promise<ReactNode> {
  return (
    <LookFrame look={lookOf(await currentSite())}>
      <NotFound />
    </LookFrame>
  )
}
