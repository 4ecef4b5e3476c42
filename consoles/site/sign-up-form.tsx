'use client'

import type { ReactNode } from 'react'
import { NewPasswordField } from '@/consoles/account/new-password-field'
import { Alert } from '@/ui/alert'
import { AnchorButton } from '@/ui/button'
import { TextField } from '@/ui/form/fields'
import { Form } from '@/ui/form/form'
import type { FormAction } from '@/ui/form/form-state'
import { SubmitButton } from '@/ui/form/submit-button'
import { NameAndSubdomain } from './name-and-subdomain'

interface SignUpFormProps {
  /** Gives the URL that signs the new admin in. The security policy lets no form redirect to another host. */
  action: FormAction<string>
  check: FormAction
  rootDomain: string
}

export function SignUpForm({ action, check, rootDomain }: SignUpFormProps): ReactNode {
  return (
    <Form action={action} onDone={({ data }) => data && location.assign(data)}>
      {({ data }) =>
        data ? (
          <>
            <Alert tone="success">Your site is ready.</Alert>
            <AnchorButton href={data} variant="primary" size="lg">
              Go to your site
            </AnchorButton>
          </>
        ) : (
          <>
            <NameAndSubdomain nameLabel="Company or team" rootDomain={rootDomain} check={check} />
            <TextField name="email" label="Email" type="email" autoComplete="username" required />
            <NewPasswordField label="Password" />
            <SubmitButton size="lg">Create your site</SubmitButton>
          </>
        )
      }
    </Form>
  )
}
