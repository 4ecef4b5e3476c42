import type { ReactNode } from 'react'
import { LookFrame } from '@/consoles/shell/look-frame'
import { Forbidden } from '@/consoles/shell/refusals'
import { currentSite } from '@/platform/next/guard'
import { lookOf } from '@/platform/theme/look'

export default async function ForbiddenPage(): Promise<ReactNode> {
  return (
    <LookFrame look={lookOf(await currentSite())}>
      <Forbidden />
    </LookFrame>
  )
}
