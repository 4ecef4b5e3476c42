'use client'

import { KeyRound } from 'lucide-react'
import type { ReactNode } from 'react'
import { keyTable, type KeyRow } from '@/platform/keys/key-table'
import { QueryTable, type TableData } from '@/resources/query-table'
import { routes } from '@/routes'
import { Badge } from '@/ui/badge'
import { EmptyState } from '@/ui/empty-state'
import { ActionButton } from '@/ui/form/action-button'
import type { FormAction } from '@/ui/form/form-state'
import { Time } from '@/ui/time'

const STATES = {
  active: (
    <Badge tone="success" dot>
      Active
    </Badge>
  ),
  expired: <Badge tone="warning">Expired</Badge>,
  revoked: <Badge>Revoked</Badge>,
}

function timeOrNever(value: string | null): ReactNode {
  return value ? <Time value={value} /> : <span className="text-muted">Never</span>
}

export function KeysTable({ revoke, ...data }: TableData<KeyRow> & { revoke: FormAction }): ReactNode {
  const revokeButton = ({ id, name, state }: KeyRow): ReactNode =>
    state === 'active' && (
      <ActionButton
        size="sm"
        variant="danger-outline"
        aria-label={`Revoke ${name}`}
        action={revoke}
        values={{ id }}
        confirm={{
          title: `Revoke ${name}?`,
          description: 'Whatever uses this key is refused from now on. This cannot be undone.',
          label: 'Revoke',
        }}
      >
        Revoke
      </ActionButton>
    )
  return (
    <QueryTable
      {...data}
      id="keys"
      label="Keys"
      listable={keyTable}
      routes={routes.admin.keys}
      columns={{
        role: { width: 9 },
        createdAt: { hiddenByDefault: true },
        lastUsedAt: { cell: ({ lastUsedAt }) => timeOrNever(lastUsedAt) },
        expiresAt: { cell: ({ expiresAt }) => timeOrNever(expiresAt) },
        hint: { label: 'Key', width: 6, cell: ({ hint }) => <code className="text-muted">…{hint}</code> },
        state: { label: 'State', width: 8, cell: ({ state }) => STATES[state] },
        revoke: { label: 'Revoke', hideLabel: true, width: 8, align: 'right', cell: revokeButton },
      }}
      empty={
        <EmptyState
          icon={<KeyRound />}
          title="No keys yet"
          description="Create one for each program that calls the API."
        />
      }
    />
  )
}
