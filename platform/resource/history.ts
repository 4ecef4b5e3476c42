import { storedInstant, type SqlSession } from '@/platform/database/sql-session'
import type { TenantDb } from '@/platform/database/unit-of-work'
import type { Value } from './fields'
import { fold } from './fold'
import type { Listable, Resource } from './resource'

/** How many of a record's changes are read unless more are asked for. */
export const HISTORY_LENGTH = 100

export type Changes = Record<string, { from: Value; to: Value }>

export interface HistoryEntry {
  id: number
  at: string
  actor: string
  /** The resource's name. */
  resource: string
  /** Null for a change to many records, such as an import. */
  recordId: number | null
  /** `create`, `update`, `delete`, `import`, or a word of the module's own. */
  action: string
  changes: Changes
}

export type NewHistoryEntry = Omit<HistoryEntry, 'id' | 'at' | 'changes'> & { changes?: Changes; at?: Date }

/** The history of all records, for `listRows`. `changes` comes as JSON text. */
export const recordChanges = {
  model: 'RecordChange',
  fields: {
    id: { kind: 'integer', label: 'ID', required: true, readOnly: true, list: false },
    at: { kind: 'instant', label: 'When', required: true, readOnly: true },
    actor: { kind: 'text', label: 'Who', required: true, readOnly: true, max: 500, search: true },
    resource: {
      kind: 'text',
      label: 'Resource',
      required: true,
      readOnly: true,
      max: 100,
      search: true,
      prefolded: true,
    },
    recordId: { kind: 'integer', label: 'Record', readOnly: true },
    action: {
      kind: 'text',
      label: 'Action',
      required: true,
      readOnly: true,
      max: 100,
      search: true,
      prefolded: true,
    },
    changes: {
      kind: 'text',
      label: 'Changes',
      required: true,
      readOnly: true,
      max: 1_000_000,
      query: false,
      list: false,
    },
  },
} as const satisfies Listable

/** Call it with the `db` of the transaction that makes the change. */
export async function addHistory(db: TenantDb, entry: NewHistoryEntry): Promise<void> {
  const { at = new Date(), changes = {}, ...rest } = entry
  await db.recordChange.createMany({ data: [{ ...rest, at, changes, actorFolded: fold(entry.actor) }] })
}

/** One entry for a whole import, on the session that writes its rows. */
export function recordBulkChange(
  session: SqlSession,
  { resource, principal, count }: { resource: Resource; principal: { label: string }; count: number },
): Promise<void> {
  const at = storedInstant(new Date(), session.engine)
  const changes: Changes = { rows: { from: null, to: count } }
  return session.insertRows(
    recordChanges.model,
    ['at', 'actor', 'actorFolded', 'resource', 'action', 'changes'],
    [[at, principal.label, fold(principal.label), resource.name, 'import', JSON.stringify(changes)]],
  )
}

/** A record's latest changes, newest first. They outlive the record. */
export async function readHistory(
  db: TenantDb,
  resource: string,
  recordId: number,
  take: number,
): Promise<HistoryEntry[]> {
  const rows = await db.recordChange.findMany({
    where: { resource, recordId },
    omit: { actorFolded: true },
    orderBy: { id: 'desc' },
    take,
  })
  return rows.map((row) => ({ ...row, at: row.at.toISOString(), changes: row.changes as Changes }))
}

const BOOKKEEPING = new Set(['id', 'version', 'createdAt', 'updatedAt'])

/** The fields that differ. Give `{}` for the side on which the record does not exist. */
export function changesBetween(
  before: Readonly<Record<string, Value>>,
  after: Readonly<Record<string, Value>>,
): Changes {
  const changes: Changes = {}
  for (const name of Object.keys({ ...before, ...after })) {
    const [from = null, to = null] = [before[name], after[name]]
    if (from !== to && !BOOKKEEPING.has(name)) changes[name] = { from, to }
  }
  return changes
}
