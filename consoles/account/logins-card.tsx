import type { ReactNode } from 'react'
import type { OwnAccount } from '@/platform/users/own-account'
import { Badge } from '@/ui/badge'
import { Card } from '@/ui/card'
import { ActionButton } from '@/ui/form/action-button'
import type { FormAction } from '@/ui/form/form-state'
import { Time } from '@/ui/time'
import { browserName } from './browser-name'

interface Props {
  logins: OwnAccount['logins']
  currentId: string
  /** Ends the login whose `id` is given, else all but this one. */
  end: FormAction
}

const METHODS: Record<string, string> = { password: 'Password', link: 'Link', sso: 'Single sign-on' }

export function LoginsCard({ logins, currentId, end }: Props): ReactNode {
  return (
    <Card
      flush
      title="Logins"
      description="Where you are signed in now."
      actions={
        logins.length > 1 && (
          <ActionButton size="sm" action={end}>
            End all others
          </ActionButton>
        )
      }
    >
      <ul aria-label="Logins" className="divide-y divide-line">
        {logins.map(({ id, userAgent, method, impersonator, address, createdAt }) => (
          <li key={id} className="flex items-center justify-between gap-4 px-4 py-3">
            <div className="min-w-0 wrap-anywhere">
              <p className="font-medium">{browserName(userAgent)}</p>
              <p className="text-muted">
                {impersonator ? `The operator ${impersonator}` : METHODS[method]} · {address} ·{' '}
                <Time value={createdAt} />
              </p>
            </div>
            <div className="shrink-0">
              {id === currentId ? (
                <Badge tone="success">This browser</Badge>
              ) : (
                <ActionButton size="sm" action={end} values={{ id }}>
                  End
                </ActionButton>
              )}
            </div>
          </li>
        ))}
      </ul>
    </Card>
  )
}
