import type { ReactNode } from 'react'
import type { Tenant, TenantState } from '@/platform/tenants/tenant'
import { Card } from '@/ui/card'
import { ActionButton } from '@/ui/form/action-button'
import type { FormAction } from '@/ui/form/form-state'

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

const DELETION = 'Its database, users, keys and audit log are removed for good.'

function Row({ title, effect, children }: { title: string; effect: string; children: ReactNode }): ReactNode {
  return (
    <li className="flex flex-wrap items-center gap-x-6 gap-y-2 px-4 py-3">
      <div className="grow basis-56">
        <p className="font-medium">{title}</p>
        <p className="text-muted">{effect}</p>
      </div>
      {children}
    </li>
  )
}

export function Availability({
  tenant,
  actions,
}: {
  tenant: Tenant
  actions: AvailabilityActions
}): ReactNode {
  return (
    <Card title="Availability" flush>
      <ul className="divide-y divide-line">
        {CHANGES.filter(({ state }) => state !== tenant.state).map(({ state, title, button, effect }) => (
          <Row key={state} title={title} effect={effect}>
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
          </Row>
        ))}
        <Row title="Deletion" effect={DELETION}>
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
        </Row>
      </ul>
    </Card>
  )
}
