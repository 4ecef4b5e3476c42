import type { ReactNode } from 'react'
import type { ServerSummary } from '@/platform/servers/servers'
import { SelectField } from '@/ui/form/fields'
import { countOf } from '@/ui/format'

export const ENGINE_NAMES = { sqlite: 'SQLite', postgres: 'PostgreSQL' }

interface Props {
  servers: readonly ServerSummary[]
  /** Offers to leave the choice to Freehold. */
  optional?: boolean
}

export function ServerField({ servers, optional }: Props): ReactNode {
  return (
    <SelectField
      name="server"
      label="Server"
      placeholder={optional ? 'The open server with the fewest tenants' : undefined}
      options={servers.map(({ name, engine, tenants, open }) => ({
        value: name,
        label: `${name} (${ENGINE_NAMES[engine]}, ${countOf(tenants, 'tenant')}${open ? '' : ', closed'})`,
      }))}
    />
  )
}
