import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { enterOperator } from '@/app/guard'
import { ServerList } from '@/consoles/operator/server-list'
import { listServers } from '@/platform/servers/servers'
import { add, remove, setOpen } from './actions'

export const metadata: Metadata = { title: 'Servers' }

export default async function ServersPage(): Promise<ReactNode> {
  const { platform } = await enterOperator()
  return <ServerList servers={await listServers(platform)} actions={{ add, setOpen, remove }} />
}
