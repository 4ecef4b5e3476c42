'use client'

import { TriangleAlert } from 'lucide-react'
import type { ReactNode } from 'react'
import { Button } from '@/ui/button'
import { EmptyState } from '@/ui/empty-state'

export interface FailureProps {
  error: Error & { digest?: string }
}

export function Failure({ error }: FailureProps): ReactNode {
  const outage = error.digest === 'unavailable'
  const reference = error.digest ? ` If it goes on, report it with the reference ${error.digest}.` : ''
  return (
    <EmptyState
      as="h1"
      icon={<TriangleAlert />}
      title={outage ? 'Temporarily unavailable' : 'Something went wrong'}
      description={
        outage
          ? 'Something that this page needs is not available. Try again in a moment, and tell your administrator if it goes on.'
          : `This page could not be shown.${reference}`
      }
      action={<Button onClick={() => location.reload()}>Try again</Button>}
    />
  )
}
