import type { ReactNode } from 'react'
import { LookFrame } from '@/consoles/shell/look-frame'
import type { Look } from '@/platform/theme/look'
import { routes } from '@/routes'
import { Alert } from '@/ui/alert'
import { TextField } from '@/ui/form/fields'
import { Form } from '@/ui/form/form'
import type { FormAction } from '@/ui/form/form-state'
import { SubmitButton } from '@/ui/form/submit-button'
import { Link } from '@/ui/link'

interface Props {
  look: Look
  title: string
  description: string
  action: FormAction
  /** Why there is no form. */
  closed?: string
}

/** Asks for an address to mail a link to. */
export function AddressPage({ look, title, description, action, closed }: Props): ReactNode {
  return (
    <LookFrame
      look={look}
      title={title}
      description={closed ? undefined : description}
      footer={<Link href={routes.account.login()}>Back to sign-in</Link>}
    >
      {closed ? (
        <Alert>{closed}</Alert>
      ) : (
        <Form action={action}>
          <TextField name="email" label="Email" type="email" autoComplete="username" autoFocus required />
          <SubmitButton size="lg">Send the link</SubmitButton>
        </Form>
      )}
    </LookFrame>
  )
}
