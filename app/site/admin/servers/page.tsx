import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { enterOperator } from '@/app/guard'
import { operatorView } from '@/consoles/data/operation-view'
import { readActivity } from '@/consoles/data/read-activity'
import { ServerList } from '@/consoles/operator/server-list'
import { listServers } from '@/platform/servers/servers'
import { add, drain, remove, setOpen } from './actions'

export const metadata: Metadata = { title: 'Servers' }

export default async function ServersPage(): Promise<ReactNode> {
  const { platform } = await enterOperator()
  const activity = await readActivity(platform, { kinds: ['drain'] })
  return (
    <ServerList
      activity={activity.map(operatorView)}
      servers={await listServers(platform)}
      actions={{ add, setOpen, drain, remove }}
    />
  )
}
