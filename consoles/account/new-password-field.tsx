import type { ReactNode } from 'react'
import { TextField } from '@/ui/form/fields'

export function NewPasswordField({ label }: { label: string }): ReactNode {
  return (
    <TextField
      name="password"
      label={label}
      type="password"
      autoComplete="new-password"
      hint="At least 8 characters."
      required
    />
  )
}
