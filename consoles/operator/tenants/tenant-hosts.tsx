import type { ReactNode } from 'react'
import type { Tenant } from '@/platform/tenants/tenant'
import { Badge } from '@/ui/badge'
import { Card } from '@/ui/card'
import { ActionButton } from '@/ui/form/action-button'
import { TextField } from '@/ui/form/fields'
import { Form } from '@/ui/form/form'
import { FormActions } from '@/ui/form/form-layout'
import type { FormAction } from '@/ui/form/form-state'
import { SubmitButton } from '@/ui/form/submit-button'

interface TenantHostsProps {
  hosts: Tenant['hosts']
  subdomain: string
  actions: Record<'add' | 'remove' | 'makePrimary', FormAction>
}

export function TenantHosts({ hosts, subdomain, actions }: TenantHostsProps): ReactNode {
  const all = [{ host: subdomain, primary: !hosts.some(({ primary }) => primary) }, ...hosts]
  return (
    <div className="flex max-w-4xl flex-col gap-5">
      <Card
        title="Hosts"
        description="All of them serve the tenant. Links in mail use the primary one."
        flush
      >
        <ul className="divide-y divide-line">
          {all.map(({ host, primary }) => (
            <li key={host} className="flex min-h-12 flex-wrap items-center gap-2 px-4 py-2">
              <span className="grow font-medium wrap-anywhere">
                {host} {primary && <Badge tone="brand">Primary</Badge>}
              </span>
              {!primary && (
                <ActionButton
                  size="sm"
                  action={actions.makePrimary}
                  values={host === subdomain ? {} : { host }}
                >
                  Make primary
                </ActionButton>
              )}
              {host !== subdomain && (
                <ActionButton
                  size="sm"
                  variant="danger-outline"
                  action={actions.remove}
                  values={{ host }}
                  confirm={{
                    title: `Remove ${host}?`,
                    description: 'It stops serving this tenant at once.',
                    label: 'Remove host',
                  }}
                >
                  Remove
                </ActionButton>
              )}
            </li>
          ))}
        </ul>
      </Card>
      <Card
        title="Add a host"
        description="It serves at once, with no proof of ownership. Point its DNS at this installation."
      >
        <Form action={actions.add} resetOnDone toastOnDone>
          <TextField
            name="host"
            label="Host name"
            placeholder="jobs.example.com"
            autoCapitalize="none"
            spellCheck={false}
            className="max-w-md"
            required
          />
          <FormActions>
            <SubmitButton>Add host</SubmitButton>
          </FormActions>
        </Form>
      </Card>
    </div>
  )
}
