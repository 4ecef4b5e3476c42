'use client'

import { Trash2 } from 'lucide-react'
import type { ReactNode } from 'react'
import type { BackupRow } from '@/platform/backup/backup-table'
import type { TableData } from '@/resources/query-table'
import { routes } from '@/routes'
import { ActionButton } from '@/ui/form/action-button'
import type { FormAction } from '@/ui/form/form-state'
import { BackupsTable } from './backups-table'
import { backupName, confirmDeletion, confirmRestore } from './confirmations'

type Props = TableData<BackupRow> & { actions: Record<'rollBack' | 'remove', FormAction> }

export function AdminBackups({ actions, ...data }: Props): ReactNode {
  const cell = (backup: BackupRow): ReactNode => (
    <span className="flex justify-end gap-2">
      {backup.reason === 'manual' && (
        <ActionButton
          size="sm"
          variant="ghost"
          aria-label={`Delete ${backupName(backup)}`}
          action={actions.remove}
          values={{ id: backup.id }}
          confirm={confirmDeletion(backup)}
        >
          <Trash2 />
        </ActionButton>
      )}
      <ActionButton
        size="sm"
        aria-label={`Roll back to ${backupName(backup)}`}
        action={actions.rollBack}
        values={{ id: backup.id }}
        confirm={confirmRestore(backup, 'Roll back')}
      >
        Roll back
      </ActionButton>
    </span>
  )
  return <BackupsTable {...data} href={routes.admin.backups.list()} controls={{ width: 17, cell }} />
}
