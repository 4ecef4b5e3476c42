import type { RestoreResult } from '@/platform/backup/restore-tenant'
import type { BackupResult } from '@/platform/backup/take-backup'
import type { FleetResult } from '@/platform/migrate/migrate-fleet'
import type { DrainResult } from '@/platform/move/drain-server'
import type { MoveResult } from '@/platform/move/move-tenant'
import type { RebuildResult } from '@/platform/backup/rebuild'
import type { OperationSummary } from '@/platform/operations/list-operations'
import type { OperationKind } from '@/platform/operations/operation'
import type { DeleteResult } from '@/platform/tenants/delete-tenant'
import { countOf, formatBytes, formatCount } from '@/ui/format'

const MOST_FAULTS = 20

interface Outcome {
  summary: string
  /** The moment whose data a restore brought back. */
  asOf?: string
  /** What went wrong in an operation that is done all the same. */
  faults?: string[]
}

/** All of an operation that a browser gets. */
export interface OperationView
  extends
    Outcome,
    Pick<
      OperationSummary,
      'id' | 'kind' | 'realm' | 'subject' | 'actor' | 'state' | 'step' | 'done' | 'total'
    > {
  startedAt: string
  endedAt: string | null
}

function faultsOf(failed: FleetResult['failed']): string[] {
  const named = failed.slice(0, MOST_FAULTS).map(({ slug, cause }) => `${slug}: ${cause}`)
  return failed.length > MOST_FAULTS
    ? [...named, `And ${formatCount(failed.length - MOST_FAULTS)} more.`]
    : named
}

function written({ rows, bytes }: Pick<BackupResult, 'rows' | 'bytes'>): Outcome {
  return { summary: `Wrote ${countOf(rows, 'row')}, ${formatBytes(bytes)}.` }
}

type Outcomes = Partial<Record<OperationKind, (result: never) => Outcome>>

const FOR_OPERATORS: Outcomes = {
  backup: written,
  download: written,
  restore: ({ rows, server, takenAt, migrated, warnings }: RestoreResult) => ({
    summary: `Restored ${countOf(rows, 'row')} on ${server}${migrated.length > 0 ? `, and applied ${migrated.join(', ')}` : ''}.`,
    asOf: takenAt,
    faults: warnings,
  }),
  move: ({ rows, from, to, pauseMs }: MoveResult) => ({
    summary: `Moved ${countOf(rows, 'row')} from ${from} to ${to}. Writes paused for ${formatCount(pauseMs)} ms.`,
  }),
  drain: ({ moved, failed }: DrainResult) => ({
    summary: `${countOf(moved.length, 'tenant')} moved, ${formatCount(failed.length)} failed.`,
    faults: faultsOf(failed),
  }),
  migrate: ({ migrated, current, failed }: FleetResult) => ({
    summary: `${formatCount(migrated.length)} migrated, ${formatCount(current)} already up to date, ${formatCount(failed.length)} failed.`,
    faults: faultsOf(failed),
  }),
  rebuild: ({ restored, intact, failed }: RebuildResult) => ({
    summary: `${formatCount(restored.length)} restored, ${formatCount(intact)} intact, ${formatCount(failed.length)} failed.`,
    faults: faultsOf(failed),
  }),
  delete: ({ backup }: DeleteResult) => ({
    summary: backup ? 'Its last backup is kept.' : 'No last backup was taken.',
  }),
}

/** These name no server and no path. */
const FOR_ADMINS: Outcomes = {
  backup: written,
  download: written,
  restore: ({ rows, takenAt }: RestoreResult) => ({
    summary: `Restored ${countOf(rows, 'row')}.`,
    asOf: takenAt,
  }),
}

function view(operation: OperationSummary, outcomes: Outcomes, failure: string | null): OperationView {
  const { id, kind, realm, subject, actor, state, step, done, total, result } = operation
  const outcome = (result ? outcomes[kind]?.(result as never) : undefined) ?? { summary: failure ?? '' }
  const times = {
    startedAt: operation.startedAt.toISOString(),
    endedAt: operation.endedAt?.toISOString() ?? null,
  }
  return { id, kind, realm, subject, actor, state, step, done, total, ...times, ...outcome }
}

export function operatorView(operation: OperationSummary): OperationView {
  return view(operation, FOR_OPERATORS, operation.cause ?? operation.error)
}

export function adminView(operation: OperationSummary): OperationView {
  return view(operation, FOR_ADMINS, operation.error)
}
