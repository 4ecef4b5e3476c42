import { Globe } from 'lucide-react'
import type { ReactNode } from 'react'
import type { ServingHost } from '@/platform/hosts/public-url'
import { Badge } from '@/ui/badge'
import { Card } from '@/ui/card'
import { ActionButton } from '@/ui/form/action-button'
import type { FormAction } from '@/ui/form/form-state'

interface HostListProps {
  hosts: readonly ServingHost[]
  makePrimary: FormAction
  remove: FormAction
}

export function HostList({ hosts, makePrimary, remove }: HostListProps): ReactNode {
  return (
    <Card flush>
      <ul aria-label="Hosts" className="divide-y divide-line">
        {hosts.map(({ host, primary, custom }) => (
          <li key={host} className="flex min-h-13 flex-wrap items-center gap-2 px-4 py-2">
            <div className="flex min-w-0 grow basis-56 flex-wrap items-center gap-2">
              <Globe className="text-muted" />
              <span className="font-medium wrap-anywhere">{host}</span>
              {!custom && <Badge>Built in</Badge>}
              {primary && <Badge tone="success">Primary</Badge>}
            </div>
            {!primary && (
              <ActionButton size="sm" action={makePrimary} values={{ host }}>
                Make primary
              </ActionButton>
            )}
            {custom && (
              <ActionButton
                size="sm"
                variant="danger-outline"
                action={remove}
                values={{ host }}
                confirm={{
                  title: `Remove ${host}?`,
                  description:
                    'It stops serving this site at once, and links that use it break. People there will have to sign in at another host.',
                  label: 'Remove',
                }}
              >
                Remove
              </ActionButton>
            )}
          </li>
        ))}
      </ul>
    </Card>
  )
}
