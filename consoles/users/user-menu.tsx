import { Ban, CircleCheck, Ellipsis, LogIn, Mail, Shield, Trash2 } from 'lucide-react'
import type { ReactNode } from 'react'
import type { Delivery } from '@/platform/users/account-links'
import type { UserRow } from '@/platform/users/list-users'
import { DialogButton } from '@/ui/dialog'
import { DialogActions } from '@/ui/dialog-actions'
import { ActionButton } from '@/ui/form/action-button'
import { Form } from '@/ui/form/form'
import type { FormAction, FormState } from '@/ui/form/form-state'
import { Menu, MenuSeparator } from '@/ui/menu'
import { RoleField } from './role-field'

interface Props {
  user: UserRow
  self: boolean
  operators: boolean
  action: FormAction<Delivery>
  signInAs?: FormAction<string>
  onDelivery: (state: FormState<Delivery>) => void
}

function RoleButton({ user, action }: Pick<Props, 'user' | 'action'>): ReactNode {
  const trigger = (
    <>
      <Shield />
      Change role
    </>
  )
  return (
    <DialogButton variant="menu" trigger={trigger} title="Change role" description={user.email}>
      <Form action={action} closeOnDone>
        <input type="hidden" name="intent" value="role" />
        <input type="hidden" name="id" value={user.id} />
        <RoleField role={user.role} />
        <DialogActions>Save</DialogActions>
      </Form>
    </DialogButton>
  )
}

export function UserMenu({ user, self, operators, action, signInAs, onDelivery }: Props): ReactNode {
  const { id, email, disabled } = user
  return (
    <Menu trigger={<Ellipsis />} label={`Actions for ${email}`} variant="ghost" size="icon">
      {signInAs && !disabled && (
        <ActionButton
          variant="menu"
          action={signInAs}
          values={{ id }}
          onDone={({ data }) => data && location.assign(data)}
          confirm={{
            title: `Sign in as ${email}?`,
            description:
              "It lasts a limited time. The tenant's audit log will show it, and all that you change.",
            label: 'Sign in as',
            tone: 'primary',
          }}
        >
          <LogIn />
          Sign in as
        </ActionButton>
      )}
      {!operators && <RoleButton user={user} action={action} />}
      {!disabled && (
        <ActionButton variant="menu" action={action} values={{ intent: 'link', id }} onDone={onDelivery}>
          <Mail />
          {user.invited ? 'Invite again' : 'Send a password reset'}
        </ActionButton>
      )}
      {!self && (
        <>
          <ActionButton
            variant="menu"
            action={action}
            values={{ intent: disabled ? 'enable' : 'disable', id }}
          >
            {disabled ? <CircleCheck /> : <Ban />}
            {disabled ? 'Enable' : 'Disable'}
          </ActionButton>
          <MenuSeparator />
          <ActionButton
            variant="menu-danger"
            action={action}
            values={{ intent: 'remove', id }}
            confirm={{
              title: `Remove ${email}?`,
              description:
                'They are signed out at once. Their records and their entries in the audit log stay.',
              label: 'Remove',
            }}
          >
            <Trash2 />
            Remove
          </ActionButton>
        </>
      )}
    </Menu>
  )
}
