import type { ReactNode } from 'react'
import { routes } from '@/routes'
import { TextField } from '@/ui/form/fields'
import { SubmitButton } from '@/ui/form/submit-button'
import { Link } from '@/ui/link'

export function CredentialFields(): ReactNode {
  return (
    <>
      <TextField name="email" label="Email" type="email" autoComplete="username" autoFocus required />
      <TextField name="password" label="Password" type="password" autoComplete="current-password" required />
      <SubmitButton size="lg">Sign in</SubmitButton>
      <p className="text-center">
        <Link href={routes.account.forgotPassword()}>Forgot your password?</Link>
      </p>
    </>
  )
}
