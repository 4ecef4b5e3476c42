import type { ReactNode } from 'react'
import { FramedRefusal } from '@/consoles/shell/refusals'
import { currentSite } from '@/platform/next/guard'
import { lookOf } from '@/platform/theme/look'

export default async function ForbiddenPage(): Promise<ReactNode> {
  return <FramedRefusal look={lookOf(await currentSite())} status={403} />
}
