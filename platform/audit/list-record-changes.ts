import { resourcesOf } from '@/platform/extension/application'
import type { ActingContext } from '@/platform/guard/acting-context'
import { listRows } from '@/platform/query/list-rows'
import type { Listing, Query } from '@/platform/query/query'
import type { Field, Value } from '@/platform/resource/fields'
import { recordChanges, type Changes } from '@/platform/resource/history'
import type { RecordOf } from '@/platform/resource/resource'
import { newestFirst } from './list-audit'

const SHOWN_CHARACTERS = 80

export interface ShownChange {
  label: string
  from: string | null
  to: string | null
}

export type RecordChangeRow = Omit<RecordOf<typeof recordChanges>, 'changes'> & {
  /** Such as "Job 12", or "Jobs" for an import. */
  record: string
  /** Whether the record still has a page. */
  reachable: boolean
  /** Empty while the resource's feature is off. */
  changes: ShownChange[]
}

function shown(field: Field | undefined, value: Value): string | null {
  if (value === null) return null
  if (typeof value === 'boolean') return value ? 'Yes' : 'No'
  const text = (field?.kind === 'choice' && field.options[value]) || String(value)
  return text.length > SHOWN_CHARACTERS ? `${[...text].slice(0, SHOWN_CHARACTERS).join('')}…` : text
}

/** A page of the history of all the tenant's records. */
export function listRecordChanges(
  { platform, unitOfWork, features }: ActingContext,
  query: Query,
): Promise<Listing<RecordChangeRow>> {
  const resources = resourcesOf(platform.application)
  return unitOfWork.read(async (db, { engine }) => {
    const { rows, total } = await listRows(db, engine, recordChanges, newestFirst(query))
    const deletions = await db.recordChange.findMany({
      where: {
        resource: { in: [...new Set(rows.map(({ resource }) => resource))] },
        recordId: { in: rows.flatMap(({ recordId }) => recordId ?? []) },
        action: 'delete',
      },
      select: { resource: true, recordId: true },
    })
    const deleted = new Set(deletions.map(({ resource, recordId }) => `${resource} ${recordId}`))

    function describe(row: (typeof rows)[number]): RecordChangeRow {
      const resource = resources.find(({ name }) => name === row.resource)
      const { one, many } = resource?.label ?? { one: row.resource, many: row.resource }
      const on = resource !== undefined && features.find(resource.name)?.on === true
      const order = Object.keys(resource?.fields ?? {})
      // PostgreSQL does not keep the order of a JSON object's keys.
      const changes = Object.entries(on ? (JSON.parse(row.changes) as Changes) : {}).sort(
        ([a], [b]) => order.indexOf(a) - order.indexOf(b),
      )
      return {
        ...row,
        record: row.recordId === null ? many : `${one} ${row.recordId}`,
        reachable: on && !deleted.has(`${row.resource} ${row.recordId}`),
        changes: changes.map(([name, { from, to }]) => {
          const field = resource?.fields[name]
          return { label: field?.label ?? name, from: shown(field, from), to: shown(field, to) }
        }),
      }
    }
    return { rows: rows.map(describe), total }
  })
}
