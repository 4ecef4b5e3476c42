import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { enterOperator } from '@/app/guard'
import type { PageProps } from '@/app/page-props'
import { remove, restore, restoreAsNew } from '@/app/site/admin/backups/actions'
import { tableQuery } from '@/app/table-query'
import { Activity } from '@/consoles/data/activity'
import { DatabaseCard } from '@/consoles/data/database-card'
import { operatorView } from '@/consoles/data/operation-view'
import { OperatorBackups } from '@/consoles/data/operator-backups'
import { readActivity } from '@/consoles/data/read-activity'
import { RecentOperations } from '@/consoles/data/recent-operations'
import { scheduleText } from '@/consoles/data/schedule-text'
import { UploadInPlace } from '@/consoles/data/upload-dialog'
import { TenantHeader } from '@/consoles/operator/tenants/tenant-header'
import { tenantBackupTable } from '@/platform/backup/backup-table'
import { pageBackups } from '@/platform/backup/page-backups'
import { listOldCopies } from '@/platform/move/old-copies'
import { listOperations } from '@/platform/operations/list-operations'
import { listServers } from '@/platform/servers/servers'
import { describeTenants, type TenantSummary } from '@/platform/tenants/describe-tenant'
import { isCurrentSchema } from '@/platform/tenants/list-tenants'
import { routes } from '@/routes'
import { Section } from '@/ui/card'
import { ActionButton } from '@/ui/form/action-button'
import { routedTenant } from '../routed-tenant'
import { backUp, dropCopy, migrate, move } from './actions'

export const metadata: Metadata = { title: 'Tenant data' }

export default async function TenantDataPage(props: PageProps): Promise<ReactNode> {
  const { platform } = await enterOperator()
  const tenant = await routedTenant(platform, props)
  const { id, slug } = tenant
  const query = tableQuery(tenantBackupTable)
  const activity = await readActivity(platform, {
    realm: id,
    kinds: ['backup', 'download', 'restore', 'move', 'migrate', 'delete'],
  })
  const [summaries, servers, oldCopies, backups, operations] = await Promise.all([
    describeTenants(platform, id),
    listServers(platform),
    listOldCopies(platform, id),
    pageBackups(platform, { realm: id }, query),
    listOperations(platform, { realm: id, take: 5 }),
  ])
  const [{ url, server, schemaVersion: version }] = summaries as [TenantSummary]
  return (
    <>
      <TenantHeader tenant={tenant} url={url} />
      <Activity operations={activity.map(operatorView)} />
      <DatabaseCard
        {...{ slug, server, servers, oldCopies }}
        schema={{ version, current: isCurrentSchema(platform, version) }}
        actions={{ move: move.bind(null, id), migrate: migrate.bind(null, id), dropCopy }}
      />
      <Section
        title="Backups"
        description={scheduleText(platform.settings)}
        actions={
          <>
            <UploadInPlace id={id} slug={slug} />
            <ActionButton variant="primary" action={backUp.bind(null, id)}>
              Back up now
            </ActionButton>
          </>
        }
      >
        <OperatorBackups
          href={routes.site.operator.tenant.data({ slug })}
          query={query}
          {...backups}
          servers={servers}
          rootDomain={platform.settings.FREEHOLD_ROOT_DOMAIN}
          actions={{ restore, restoreAsNew, remove }}
        />
      </Section>
      <RecentOperations tenantId={id} operations={operations.map(operatorView)} />
    </>
  )
}
