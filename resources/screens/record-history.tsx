import type { ReactNode } from 'react'
import type { Field, Value } from '@/platform/resource/fields'
import { HISTORY_LENGTH, type Changes, type HistoryEntry } from '@/platform/resource/history'
import type { Resource } from '@/platform/resource/resource'
import { shortened } from '@/platform/transfer/refusal'
import { FieldValue } from '@/resources/field-value'
import { Card } from '@/ui/card'
import { Timeline } from '@/ui/timeline'

const VERBS: Record<string, string> = { create: 'Created', update: 'Changed', delete: 'Deleted' }

const capitalised = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1)

function ChangeList({ resource, changes }: { resource: Resource; changes: Changes }): ReactNode {
  return (
    <ul className="flex flex-col gap-1">
      {Object.entries(changes).map(([name, { from, to }]) => {
        // History outlives fields, and may hold changes to what is no field at all.
        const field: Field = resource.fields[name] ?? { kind: 'text', label: capitalised(name), max: 0 }
        const shown = (value: Value): ReactNode => (
          <FieldValue field={field} value={typeof value === 'string' ? shortened(value) : value} />
        )
        return (
          <li key={name}>
            {field.label}: {shown(from)} → <span className="text-ink">{shown(to)}</span>
          </li>
        )
      })}
    </ul>
  )
}

export function RecordHistory({
  resource,
  history,
}: {
  resource: Resource
  history: HistoryEntry[]
}): ReactNode {
  const entries = history.map(({ id, at, actor, action, changes }) => ({
    id,
    at,
    title: (
      <>
        <span className="font-medium">{VERBS[action] ?? capitalised(action)}</span> by {actor}
      </>
    ),
    detail: action !== 'create' && <ChangeList resource={resource} changes={changes} />,
  }))
  return (
    <Card title="History">
      {entries.length > 0 ? <Timeline entries={entries} /> : <p className="text-muted">No changes yet.</p>}
      {entries.length === HISTORY_LENGTH && (
        <p className="mt-3 text-muted">
          These are the latest {HISTORY_LENGTH}. Admins find the rest in the audit log.
        </p>
      )}
    </Card>
  )
}
