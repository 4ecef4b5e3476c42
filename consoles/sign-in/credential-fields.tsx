import type { ReactNode } from 'react'
import { TextField } from '@/ui/form/fields'
import { SubmitButton } from '@/ui/form/submit-button'

export function CredentialFields(): ReactNode {
  return (
    <>
      <TextField name="email" label="Email" type="email" autoComplete="username" autoFocus required />
      <TextField name="password" label="Password" type="password" autoComplete="current-password" required />
      <SubmitButton size="lg">Sign in</SubmitButton>
    </>
  )
}
