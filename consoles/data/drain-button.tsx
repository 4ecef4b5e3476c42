import type { ReactNode } from 'react'
import type { ServerSummary } from '@/platform/servers/servers'
import { DialogButton } from '@/ui/dialog'
import { Form } from '@/ui/form/form'
import type { FormAction } from '@/ui/form/form-state'
import { countOf } from '@/ui/format'
import { DialogActions } from '@/ui/dialog-actions'
import { ServerField } from './server-field'

interface Props {
  server: ServerSummary
  servers: readonly ServerSummary[]
  action: FormAction
}

export function DrainButton({ server: { name, tenants }, servers, action }: Props): ReactNode {
  const others = servers.filter((other) => other.name !== name)
  if (tenants === 0 || others.length === 0) return null
  return (
    <DialogButton
      size="sm"
      trigger="Drain"
      title={`Drain ${name}?`}
      description={`This closes it to new tenants and moves its ${countOf(tenants, 'tenant')} to the server below, one at a time. Each keeps working meanwhile.`}
    >
      <Form action={action} closeOnDone>
        <input type="hidden" name="name" value={name} />
        <ServerField servers={others} optional={others.some(({ open }) => open)} />
        <DialogActions>Start draining</DialogActions>
      </Form>
    </DialogButton>
  )
}
