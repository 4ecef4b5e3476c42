'use client'

import type { ReactNode } from 'react'
import { Form } from '@/ui/form/form'
import { SubmitButton } from '@/ui/form/submit-button'
import { leaveForProvider } from './next-auth-client'

export function SsoButton({
  label,
  next,
  primary,
}: {
  label: string
  next: string
  primary: boolean
}): ReactNode {
  return (
    <Form action={() => leaveForProvider(next)}>
      <SubmitButton size="lg" variant={primary ? 'primary' : 'secondary'}>
        <span className="truncate">Continue with {label}</span>
      </SubmitButton>
    </Form>
  )
}
