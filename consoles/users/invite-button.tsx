import { UserPlus } from 'lucide-react'
import type { ReactNode } from 'react'
import type { Delivery } from '@/platform/users/account-links'
import { DialogButton } from '@/ui/dialog'
import { DialogActions } from '@/ui/dialog-actions'
import { TextField } from '@/ui/form/fields'
import { Form } from '@/ui/form/form'
import type { FormAction, FormState } from '@/ui/form/form-state'
import { RoleField } from './role-field'

interface Props {
  action: FormAction<Delivery>
  operators: boolean
  onDone: (state: FormState<Delivery>) => void
}

export function InviteButton({ action, operators, onDone }: Props): ReactNode {
  const title = operators ? 'Invite operator' : 'Invite user'
  return (
    <DialogButton
      variant="primary"
      title={title}
      description={operators ? 'Operators manage the whole installation.' : undefined}
      trigger={
        <>
          <UserPlus />
          {title}
        </>
      }
    >
      <Form action={action} onDone={onDone} closeOnDone>
        <input type="hidden" name="intent" value="invite" />
        <TextField name="email" label="Email" type="email" autoComplete="off" required />
        <TextField name="name" label="Name" autoComplete="off" optional />
        {!operators && <RoleField role="member" />}
        <DialogActions>Invite</DialogActions>
      </Form>
    </DialogButton>
  )
}
