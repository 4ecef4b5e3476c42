import type { ReactNode } from 'react'
import type { UserPrincipal } from '@/platform/auth/principal'
import { Card } from '@/ui/card'
import { DialogButton } from '@/ui/dialog'
import { DialogActions } from '@/ui/dialog-actions'
import { TextField } from '@/ui/form/fields'
import { Form } from '@/ui/form/form'
import { FieldGrid, FormActions } from '@/ui/form/form-layout'
import type { FormAction } from '@/ui/form/form-state'
import { SubmitButton } from '@/ui/form/submit-button'
import { CurrentPasswordField } from './password-card'

interface Props {
  user: UserPrincipal
  save: FormAction
  changeEmail?: FormAction
}

function ChangeEmail({ action }: { action: FormAction }): ReactNode {
  return (
    <DialogButton
      size="sm"
      trigger="Change address"
      title="Change your address"
      description="It changes when you follow the link that we send to the new one."
    >
      <Form action={action} closeOnDone>
        <TextField name="email" label="New address" type="email" autoComplete="email" required />
        <CurrentPasswordField />
        <DialogActions>Send the link</DialogActions>
      </Form>
    </DialogButton>
  )
}

export function ProfileCard({ user, save, changeEmail }: Props): ReactNode {
  return (
    <Card
      title="Profile"
      description={`You sign in as ${user.email}.`}
      actions={changeEmail && <ChangeEmail action={changeEmail} />}
    >
      <Form action={save} toastOnDone>
        <FieldGrid>
          <TextField name="name" label="Name" autoComplete="name" defaultValue={user.name} required />
        </FieldGrid>
        <FormActions>
          <SubmitButton>Save</SubmitButton>
        </FormActions>
      </Form>
    </Card>
  )
}
