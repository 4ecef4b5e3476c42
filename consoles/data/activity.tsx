import type { ReactNode } from 'react'
import { Alert } from '@/ui/alert'
import { Card } from '@/ui/card'
import { KeepFresh } from './keep-fresh'
import { kindOf, OperationDetail, OperationState } from './operation-parts'
import type { OperationView } from './operation-view'

function Entry({ operation }: { operation: OperationView }): ReactNode {
  const title = `${kindOf(operation)} of ${operation.subject}`
  const detail = <OperationDetail operation={operation} />
  if (!operation.endedAt) {
    return (
      <Card title={title} actions={<OperationState operation={operation} />}>
        {detail}
      </Card>
    )
  }
  const failed = operation.state === 'failed'
  const done = operation.kind === 'download' ? 'is ready' : 'is done'
  return (
    <Alert
      tone={failed ? 'danger' : operation.faults?.length ? 'warning' : 'success'}
      title={`${title} ${failed ? 'failed' : done}`}
    >
      {detail}
    </Alert>
  )
}

/** Shows what `readActivity` gives, and keeps the page fresh until it has all ended. */
export function Activity({ operations }: { operations: readonly OperationView[] }): ReactNode {
  if (operations.length === 0) return null
  return (
    <div role="group" aria-label="Activity" className="flex flex-col gap-3">
      {operations.map((operation) => (
        <Entry key={operation.id} operation={operation} />
      ))}
      {operations.some(({ endedAt }) => !endedAt) && <KeepFresh everyMs={700} />}
    </div>
  )
}
