import type { ReactNode } from 'react'
import { LookFrame } from '@/consoles/shell/look-frame'
import type { Look } from '@/platform/theme/look'
import { TextField } from '@/ui/form/fields'
import { Form } from '@/ui/form/form'
import type { FormAction } from '@/ui/form/form-state'
import { SubmitButton } from '@/ui/form/submit-button'
import { NewPasswordField } from './new-password-field'

interface Props {
  look: Look
  title: string
  submit: string
  link: { purpose: string; token: string }
  email: string
  /** Given for someone new, who is asked for their name too. */
  name?: string
  action: FormAction
}

/** Where a mailed link leads. Only sending the form uses the link up. */
export function PasswordPage({ look, title, submit, link, email, name, action }: Props): ReactNode {
  return (
    <LookFrame look={look} title={title} description={`You will sign in as ${email}.`}>
      <Form action={action}>
        <input type="hidden" name="purpose" value={link.purpose} />
        <input type="hidden" name="token" value={link.token} />
        <input hidden readOnly autoComplete="username" value={email} />
        {name !== undefined && <TextField name="name" label="Name" autoComplete="name" defaultValue={name} />}
        <NewPasswordField label="Password" />
        <SubmitButton size="lg">{submit}</SubmitButton>
      </Form>
    </LookFrame>
  )
}
