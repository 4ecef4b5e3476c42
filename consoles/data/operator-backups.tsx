'use client'

import { CopyPlus, Download, Ellipsis, History, Trash2 } from 'lucide-react'
import type { ReactNode } from 'react'
import { SubdomainField } from '@/consoles/site/subdomain-field'
import type { BackupRow } from '@/platform/backup/backup-table'
import type { ServerSummary } from '@/platform/servers/servers'
import { backupFileRoutes } from '@/routes/backup-files'
import { AnchorButton } from '@/ui/button'
import { DialogButton } from '@/ui/dialog'
import { ActionButton } from '@/ui/form/action-button'
import { Form } from '@/ui/form/form'
import type { FormAction } from '@/ui/form/form-state'
import { Menu, MenuSeparator } from '@/ui/menu'
import { Time } from '@/ui/time'
import { BackupsTable, type BackupListing } from './backups-table'
import { backupName, confirmDeletion, confirmRestore } from './confirmations'
import { DialogActions } from '@/ui/dialog-actions'
import { ServerField } from './server-field'

interface Choices {
  servers: readonly ServerSummary[]
  rootDomain: string
  actions: Record<'restore' | 'restoreAsNew' | 'remove', FormAction>
}

type Props = Choices & { backup: BackupRow }

function RestoreAsNew({ backup, servers, rootDomain, actions }: Props): ReactNode {
  const { id, subject, owner, createdAt } = backup
  const deleted = owner === 'deleted'
  return (
    <DialogButton
      variant="menu"
      trigger={
        <>
          <CopyPlus />
          Restore as a new tenant
        </>
      }
      title="Restore as a new tenant"
      description={
        <>
          It gets the records, settings and users that {subject} had on <Time value={createdAt} />.
        </>
      }
    >
      <Form action={actions.restoreAsNew}>
        <input type="hidden" name="id" value={id} />
        <SubdomainField
          rootDomain={rootDomain}
          defaultValue={deleted ? subject : undefined}
          hint={deleted && 'Under its old subdomain, it gets its old ID back too.'}
        />
        <ServerField servers={servers} optional />
        <DialogActions>Restore</DialogActions>
      </Form>
    </DialogButton>
  )
}

function BackupMenu(props: Props): ReactNode {
  const { backup, actions } = props
  const { id, owner } = backup
  return (
    <Menu trigger={<Ellipsis />} label={`Actions for ${backupName(backup)}`} variant="ghost" size="icon">
      <AnchorButton variant="menu" href={backupFileRoutes.stored({ id })}>
        <Download />
        Download
      </AnchorButton>
      {owner === 'tenant' && (
        <ActionButton
          variant="menu"
          action={actions.restore}
          values={{ id }}
          confirm={confirmRestore(backup, 'Restore')}
        >
          <History />
          Restore in place
        </ActionButton>
      )}
      {owner !== 'catalog' && <RestoreAsNew {...props} />}
      <MenuSeparator />
      <ActionButton
        variant="menu-danger"
        action={actions.remove}
        values={{ id }}
        confirm={confirmDeletion(backup)}
      >
        <Trash2 />
        Delete
      </ActionButton>
    </Menu>
  )
}

export function OperatorBackups({
  servers,
  rootDomain,
  actions,
  ...listing
}: Choices & BackupListing): ReactNode {
  const cell = (backup: BackupRow): ReactNode => <BackupMenu {...{ backup, servers, rootDomain, actions }} />
  return <BackupsTable {...listing} controls={{ width: 5, cell }} />
}
