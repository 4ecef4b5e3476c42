import type { ReactNode } from 'react'
import { NewPasswordField } from '@/consoles/account/new-password-field'
import { TextField } from '@/ui/form/fields'
import { Form } from '@/ui/form/form'
import type { FormAction } from '@/ui/form/form-state'
import { SubmitButton } from '@/ui/form/submit-button'

export function SetupForm({ action, token }: { action: FormAction; token: string }): ReactNode {
  return (
    <Form action={action}>
      <input type="hidden" name="token" value={token} />
      <TextField name="name" label="Name" autoComplete="name" autoFocus required />
      <TextField name="email" label="Email" type="email" autoComplete="username" required />
      <NewPasswordField label="Password" />
      <SubmitButton size="lg">Create operator</SubmitButton>
    </Form>
  )
}
