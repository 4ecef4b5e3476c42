import type { ReactNode } from 'react'
import { visitTenant } from '@/app/guard'
import { LookFrame } from '@/consoles/shell/look-frame'
import { lookOf } from '@/platform/theme/look'

/** Draws the shell. It authorises nothing: each page under it has its own guard. */
export default async function AppLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const { tenant, user, views, navigation } = await visitTenant()
  if (!user) return <LookFrame look={lookOf({ kind: 'tenant', tenant })}>{children}</LookFrame>
  return (
    <views.layout tenant={tenant} user={user} navigation={navigation}>
      {children}
    </views.layout>
  )
}
