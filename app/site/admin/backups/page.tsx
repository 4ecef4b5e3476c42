import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { enterOperator } from '@/app/guard'
import { tableQuery } from '@/app/table-query'
import { Activity } from '@/consoles/data/activity'
import { operatorView } from '@/consoles/data/operation-view'
import { OperatorBackups } from '@/consoles/data/operator-backups'
import { readActivity } from '@/consoles/data/read-activity'
import { scheduleText } from '@/consoles/data/schedule-text'
import { UploadAsNew } from '@/consoles/data/upload-dialog'
import { backupTable } from '@/platform/backup/backup-table'
import { pageBackups } from '@/platform/backup/page-backups'
import { listServers } from '@/platform/servers/servers'
import { routes } from '@/routes'
import { ActionButton } from '@/ui/form/action-button'
import { PageHeader } from '@/ui/page-header'
import { backUpCatalog, remove, restore, restoreAsNew } from './actions'

export const metadata: Metadata = { title: 'Backups' }

export default async function BackupsPage(): Promise<ReactNode> {
  const { platform } = await enterOperator()
  const { settings } = platform
  const query = tableQuery(backupTable)
  const activity = await readActivity(platform, { kinds: ['backup', 'restore'] })
  const choices = { servers: await listServers(platform), rootDomain: settings.FREEHOLD_ROOT_DOMAIN }
  return (
    <>
      <PageHeader
        title="Backups"
        description={`Of each tenant and of the catalog. ${scheduleText(settings)} The files hold password hashes.`}
        actions={
          <>
            <UploadAsNew {...choices} />
            <ActionButton variant="primary" action={backUpCatalog}>
              Back up the catalog
            </ActionButton>
          </>
        }
      />
      <Activity operations={activity.map(operatorView)} />
      <OperatorBackups
        all
        href={routes.site.operator.backups.list()}
        query={query}
        {...await pageBackups(platform, {}, query)}
        {...choices}
        actions={{ restore, restoreAsNew, remove }}
      />
    </>
  )
}
