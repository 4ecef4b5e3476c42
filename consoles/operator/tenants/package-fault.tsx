import type { ReactNode } from 'react'
import { describeError } from '@/platform/errors/describe-error'
import { isProblem } from '@/platform/errors/problem'
import { Alert } from '@/ui/alert'

/** For the `catch` of a tab that needs the tenant's code. Unlike the tenant's users, the operator is told the cause. */
export function packageFault(error: unknown): ReactNode {
  if (!isProblem(error, 'unavailable')) throw error
  return (
    <Alert tone="danger" title="This tenant cannot be served">
      {describeError(error.cause)} Repair its package, or choose another.
    </Alert>
  )
}
