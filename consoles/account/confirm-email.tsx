import type { ReactNode } from 'react'
import { LookFrame } from '@/consoles/shell/look-frame'
import type { Look } from '@/platform/theme/look'
import { Form } from '@/ui/form/form'
import type { FormAction } from '@/ui/form/form-state'
import { SubmitButton } from '@/ui/form/submit-button'

interface Props {
  look: Look
  token: string
  email: string
  action: FormAction
}

export function ConfirmEmail({ look, token, email, action }: Props): ReactNode {
  return (
    <LookFrame look={look} title="Confirm your address" description={`You will sign in as ${email}.`}>
      <Form action={action}>
        <input type="hidden" name="token" value={token} />
        <SubmitButton size="lg">Confirm</SubmitButton>
      </Form>
    </LookFrame>
  )
}
