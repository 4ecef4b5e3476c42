'use client'

import type { ReactNode } from 'react'
import { Form } from '@/ui/form/form'
import { CredentialFields } from './credential-fields'
import { signInWith } from './next-auth-client'

export function PasswordForm({ next }: { next: string }): ReactNode {
  return (
    <Form
      action={(_, form) =>
        signInWith('credentials', Object.fromEntries(form) as Record<string, string>, next)
      }
    >
      <CredentialFields />
    </Form>
  )
}
