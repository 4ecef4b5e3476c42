import type { ReactNode } from 'react'
import type { OwnAccount } from '@/platform/users/own-account'
import { routes } from '@/routes'
import { Alert } from '@/ui/alert'
import { Card } from '@/ui/card'
import { TextField } from '@/ui/form/fields'
import { Form } from '@/ui/form/form'
import { FieldGrid, FormActions } from '@/ui/form/form-layout'
import type { FormAction } from '@/ui/form/form-state'
import { SubmitButton } from '@/ui/form/submit-button'
import { Link } from '@/ui/link'
import { NewPasswordField } from './new-password-field'

interface Props {
  state: OwnAccount['password']
  email: string
  /** The page was reached by changing it. */
  changed: boolean
  action: FormAction
}

const REASONS = {
  impersonated: 'An operator who is signed in as a user cannot change their password.',
  'sso-only': 'You sign in by single sign-on, so your password is with your identity provider.',
  unset: (
    <>
      You have no password here.{' '}
      <Link href={routes.account.forgotPassword()}>Ask for a link to choose one.</Link>
    </>
  ),
}

export function CurrentPasswordField(): ReactNode {
  return (
    <TextField
      name="currentPassword"
      label="Current password"
      type="password"
      autoComplete="current-password"
      required
    />
  )
}

export function PasswordCard({ state, email, changed, action }: Props): ReactNode {
  if (state !== 'changeable') {
    return (
      <Card title="Password">
        <p className="text-muted">{REASONS[state]}</p>
      </Card>
    )
  }
  return (
    <Card title="Password" description="Changing it signs you out everywhere else.">
      {changed && (
        <Alert tone="success" className="mb-4">
          Your password is changed.
        </Alert>
      )}
      <Form action={action}>
        <input hidden readOnly autoComplete="username" value={email} />
        <FieldGrid>
          <CurrentPasswordField />
          <NewPasswordField label="New password" />
        </FieldGrid>
        <FormActions>
          <SubmitButton>Change password</SubmitButton>
        </FormActions>
      </Form>
    </Card>
  )
}
