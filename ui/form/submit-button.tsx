'use client'

import type { ReactNode } from 'react'
import { useFormStatus } from 'react-dom'
import { Button, type ButtonProps } from '@/ui/button'

export function SubmitButton({ variant = 'primary', ...props }: ButtonProps): ReactNode {
  const { pending } = useFormStatus()
  return <Button type="submit" variant={variant} pending={pending} {...props} />
}
