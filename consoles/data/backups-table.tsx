import { Archive } from 'lucide-react'
import type { ReactNode } from 'react'
import { backupTable, tenantBackupTable, type BackupRow } from '@/platform/backup/backup-table'
import { QueryTable, type TableData } from '@/resources/query-table'
import { listRoutes } from '@/routes/list-routes'
import { EmptyState } from '@/ui/empty-state'
import { formatBytes, formatCount } from '@/ui/format'

export interface BackupListing extends TableData<BackupRow> {
  /** The table's own page, which also answers under `/q/`. */
  href: string
  /** The whole installation's, and not one tenant's. */
  all?: boolean
}

interface Props extends BackupListing {
  controls: { width: number; cell: (backup: BackupRow) => ReactNode }
}

export function BackupsTable({ href, all, controls, ...data }: Props): ReactNode {
  return (
    <QueryTable
      {...data}
      id={all ? 'backups' : 'tenant-backups'}
      label="Backups"
      listable={all ? backupTable : tenantBackupTable}
      routes={listRoutes(href)}
      columns={{
        ...(all && { owner: { width: 13 } }),
        reason: { width: 14 },
        actor: { hiddenByDefault: all },
        rows: { width: 8, cell: ({ rows }) => formatCount(rows) },
        bytes: { width: 7, filter: undefined, cell: ({ bytes }) => formatBytes(bytes) },
        controls: { label: 'Actions', hideLabel: true, align: 'right', ...controls },
      }}
      empty={
        <EmptyState
          icon={<Archive />}
          title="No backups yet"
          description="Those taken by hand and on schedule are listed here."
        />
      }
    />
  )
}
