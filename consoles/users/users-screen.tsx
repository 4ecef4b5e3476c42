'use client'

import { useState, type ReactNode } from 'react'
import type { Delivery } from '@/platform/users/account-links'
import type { UserListing, UserRow } from '@/platform/users/list-users'
import { OPERATOR_REALM } from '@/platform/users/realm'
import { userList } from '@/platform/users/user-fields'
import { QueryTable } from '@/resources/query-table'
import { listRoutes } from '@/routes/list-routes'
import { Badge } from '@/ui/badge'
import type { FormAction, FormState } from '@/ui/form/form-state'
import { InviteButton } from './invite-button'
import { LinkDialog } from './link-dialog'
import { UserMenu } from './user-menu'

export interface UsersScreenProps {
  /** From `listUsers`, for the query that `tableQuery(userList)` gives. */
  listing: UserListing
  /** The page's path without a query. The same page must answer under `/q/…` below it. */
  path: string
  /** The id of whoever is looking, who is not offered to disable or remove themselves. */
  selfId: string
  /** A server action that guards and then calls `manageUsers`. */
  action: FormAction<Delivery>
  /** For operators: a server action that takes the user's `id` and returns the URL from `signInAs` as its data. */
  signInAs?: FormAction<string>
}

function Status({ user }: { user: UserRow }): ReactNode {
  if (user.disabled) return <Badge dot>Disabled</Badge>
  return (
    <Badge dot tone={user.invited ? 'warning' : 'success'}>
      {user.invited ? 'Invited' : 'Active'}
    </Badge>
  )
}

/** The users of any realm, with all that can be done to them. The page brings its own heading. */
export function UsersScreen({ listing, path, selfId, action, signInAs }: UsersScreenProps): ReactNode {
  const { realm, seats, ...table } = listing
  const operators = realm === OPERATOR_REALM
  const [delivery, setDelivery] = useState<Delivery>()
  const onDelivery = ({ data }: FormState<Delivery>): void => setDelivery(data)
  return (
    <>
      <QueryTable
        {...table}
        id={operators ? 'operators' : 'users'}
        label={operators ? 'Operators' : 'Users'}
        listable={userList}
        routes={listRoutes(path)}
        toolbar={
          <>
            {seats.allowed !== null && (
              <span className="text-muted tabular-nums">
                {seats.taken} of {seats.allowed} seats taken
              </span>
            )}
            <InviteButton action={action} operators={operators} onDone={onDelivery} />
          </>
        }
        columns={{
          name: {
            cell: ({ id, name }) => (
              <>
                <span className="font-medium">{name}</span> {id === selfId && <Badge>You</Badge>}
              </>
            ),
          },
          role: { hiddenByDefault: operators },
          disabled: { hiddenByDefault: true },
          status: { label: 'Status', width: 11, cell: (user) => <Status user={user} /> },
          actions: {
            label: 'Actions',
            hideLabel: true,
            align: 'right',
            width: 4,
            cell: (user) => (
              <UserMenu {...{ user, operators, action, signInAs, onDelivery }} self={user.id === selfId} />
            ),
          },
        }}
      />
      <LinkDialog delivery={delivery} onClose={() => setDelivery(undefined)} />
    </>
  )
}
