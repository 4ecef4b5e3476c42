import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { enterTenant } from '@/app/guard'
import { tableQuery } from '@/app/table-query'
import { Activity } from '@/consoles/data/activity'
import { AdminBackups } from '@/consoles/data/admin-backups'
import { DownloadCard } from '@/consoles/data/download-card'
import { adminView } from '@/consoles/data/operation-view'
import { readActivity } from '@/consoles/data/read-activity'
import { scheduleText } from '@/consoles/data/schedule-text'
import { tenantBackupTable } from '@/platform/backup/backup-table'
import { findDownload } from '@/platform/backup/download-tenant'
import { pageBackups } from '@/platform/backup/page-backups'
import { ActionButton } from '@/ui/form/action-button'
import { PageHeader } from '@/ui/page-header'
import { backUp, prepareDownload, remove, rollBack } from './actions'

export const metadata: Metadata = { title: 'Backups' }

export default async function BackupsPage(): Promise<ReactNode> {
  const { platform, tenant } = await enterTenant({ role: 'admin' })
  const realm = tenant.id
  const query = tableQuery(tenantBackupTable)
  const activity = await readActivity(platform, { realm, kinds: ['backup', 'restore', 'download'] })
  return (
    <>
      <PageHeader
        title="Backups"
        description={`A backup holds all your data as of one moment. ${scheduleText(platform.settings)}`}
        actions={
          <ActionButton variant="primary" action={backUp}>
            Back up now
          </ActionButton>
        }
      />
      <Activity operations={activity.map(adminView)} />
      <DownloadCard download={await findDownload(platform, tenant)} prepare={prepareDownload} />
      <AdminBackups
        query={query}
        {...await pageBackups(platform, { realm }, query)}
        actions={{ rollBack, remove }}
      />
    </>
  )
}
