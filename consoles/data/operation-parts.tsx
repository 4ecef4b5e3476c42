import type { ReactNode } from 'react'
import { operationTable } from '@/platform/operations/operation-table'
import { Badge } from '@/ui/badge'
import { Progress } from '@/ui/progress'
import { Time } from '@/ui/time'
import type { OperationView } from './operation-view'

const { kind: KIND, state: STATE } = operationTable.fields

type Props = { operation: OperationView }

export function kindOf({ kind }: OperationView): string {
  return KIND.options[kind]
}

export function OperationState({ operation: { state, faults } }: Props): ReactNode {
  return (
    <Badge tone={faults?.length ? 'warning' : STATE.tones[state]} dot>
      {faults?.length ? 'With faults' : STATE.options[state]}
    </Badge>
  )
}

/** How far it has come, or how it ended. */
export function OperationDetail({ operation }: Props): ReactNode {
  const { state, step, done, total, endedAt, summary, asOf, faults = [] } = operation
  if (!endedAt && state !== 'undoing')
    return <Progress label={step} value={total === null ? undefined : done} max={total ?? undefined} />
  return (
    <>
      <p>
        {summary}
        {asOf && (
          <>
            {' '}
            The data is that of <Time value={asOf} />.
          </>
        )}
      </p>
      {faults.map((fault) => (
        <p key={fault}>{fault}</p>
      ))}
    </>
  )
}

export function DetailCell({ operation }: Props): ReactNode {
  return (
    <div className="py-1.5 wrap-anywhere whitespace-normal">
      <OperationDetail operation={operation} />
    </div>
  )
}
