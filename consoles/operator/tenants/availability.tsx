import type { ReactNode } from 'react'
import type { Tenant, TenantState } from '@/platform/tenants/tenant'
import { Alert } from '@/ui/alert'
import { Card } from '@/ui/card'
import { ActionButton } from '@/ui/form/action-button'
import type { FormAction } from '@/ui/form/form-state'
import { SettingRow } from '@/ui/setting-row'

export interface AvailabilityActions {
  setState: FormAction
  remove: FormAction
}

const CHANGES: { state: TenantState; title: string; button: string; effect: string }[] = [
  { state: 'active', title: 'Serve again', button: 'Resume', effect: 'Its pages and API answer as before.' },
  {
    state: 'maintenance',
    title: 'Maintenance',
    button: 'Start maintenance',
    effect: 'Visitors and programs are told to come back shortly (503).',
  },
  {
    state: 'suspended',
    title: 'Suspension',
    button: 'Suspend',
    effect: 'Every request is refused with a notice (403). Its data is kept.',
  },
]

const DELETION =
  'A last backup is taken, which stays under Backups until it expires. Then its database, users, keys and audit log are removed.'

function WithoutBackup({
  tenant,
  cause,
  action,
}: {
  tenant: Tenant
  cause: string
  action: FormAction
}): ReactNode {
  const confirm = {
    title: `Delete ${tenant.name} without a backup?`,
    description: 'Whatever was written since its newest backup is lost for good.',
    label: 'Delete for good',
    typed: tenant.slug,
  }
  return (
    <li className="p-4">
      <Alert
        tone="danger"
        title="The deletion failed, and nothing was removed"
        actions={
          <ActionButton
            action={action}
            values={{ withoutBackup: 'on' }}
            variant="danger-outline"
            confirm={confirm}
          >
            Delete without a backup
          </ActionButton>
        }
      >
        {cause}
      </Alert>
    </li>
  )
}

export function Availability({
  tenant,
  deletionFailure,
  actions,
}: {
  tenant: Tenant
  /** Why a deletion has just failed. */
  deletionFailure: string | null
  actions: AvailabilityActions
}): ReactNode {
  return (
    <Card title="Availability" flush>
      <ul className="divide-y divide-line">
        {CHANGES.filter(({ state }) => state !== tenant.state).map(({ state, title, button, effect }) => (
          <SettingRow key={state} title={title} detail={effect}>
            <ActionButton
              action={actions.setState}
              values={{ state }}
              variant={state === 'active' ? 'primary' : 'secondary'}
              confirm={
                state === 'active'
                  ? undefined
                  : { title: `Take ${tenant.name} out of service?`, description: effect, label: button }
              }
            >
              {button}
            </ActionButton>
          </SettingRow>
        ))}
        <SettingRow title="Deletion" detail={DELETION}>
          <ActionButton
            action={actions.remove}
            variant="danger-outline"
            confirm={{
              title: `Delete ${tenant.name}?`,
              description: DELETION,
              label: 'Delete for good',
              typed: tenant.slug,
            }}
          >
            Delete tenant
          </ActionButton>
        </SettingRow>
        {deletionFailure && <WithoutBackup tenant={tenant} cause={deletionFailure} action={actions.remove} />}
      </ul>
    </Card>
  )
}
