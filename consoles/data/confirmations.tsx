import type { ReactNode } from 'react'
import type { BackupRow } from '@/platform/backup/backup-table'
import type { Confirmation } from '@/ui/confirm-button'
import { formatInstant } from '@/ui/format'
import { Time } from '@/ui/time'

/** Tells one row's buttons from another's for assistive technology. */
export function backupName({ subject, createdAt }: BackupRow): string {
  return `the backup of ${subject} from ${formatInstant(new Date(createdAt))} UTC`
}

export function WhatIsKept(): ReactNode {
  return (
    <p className="mt-2">
      Users, passwords, API keys, single sign-on, hosts, features and the log of sign-ins and administration
      stay as they are now. What is replaced becomes a backup, so this can be undone.
    </p>
  )
}

export function confirmRestore({ subject, createdAt }: BackupRow, label: string): Confirmation {
  return {
    title: `Replace the data of ${subject}?`,
    description: (
      <>
        <p>
          Records and their history, the name, look and configuration go back to <Time value={createdAt} />.
        </p>
        <WhatIsKept />
      </>
    ),
    label,
    typed: subject,
  }
}

export function confirmDeletion({ subject, createdAt }: BackupRow): Confirmation {
  return {
    title: 'Delete this backup?',
    description: (
      <>
        The backup of {subject} from <Time value={createdAt} /> is removed for good.
      </>
    ),
    label: 'Delete backup',
  }
}
