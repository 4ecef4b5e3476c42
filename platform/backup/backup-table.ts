import type { Listable, RecordOf } from '@/platform/resource/resource'
import type { BackupReason } from './stored-backups'

const UNLISTED = { query: false, list: false } as const

const REASONS: Record<BackupReason, string> = {
  manual: 'Manual',
  scheduled: 'Scheduled',
  'before-restore': 'Before a restore',
  'before-delete': 'Before deletion',
}

/** The installation's backups as a table. It has no field for the file's path. */
export const backupTable = {
  model: 'BackupListing',
  fields: {
    id: { kind: 'text', label: 'ID', required: true, max: 36, ...UNLISTED },
    createdAt: { kind: 'instant', label: 'Taken', required: true },
    subject: { kind: 'text', label: 'Of', required: true, max: 63, prefolded: true, search: true },
    owner: {
      kind: 'choice',
      label: 'Kind',
      required: true,
      options: { tenant: 'Tenant', deleted: 'Deleted tenant', catalog: 'Catalog' },
      tones: { deleted: 'warning', catalog: 'info' },
    },
    reason: { kind: 'choice', label: 'Reason', required: true, options: REASONS },
    actor: { kind: 'text', label: 'By', required: true, max: 500, query: false },
    rows: { kind: 'integer', label: 'Rows', required: true },
    bytes: { kind: 'integer', label: 'Size', required: true },
  },
} as const satisfies Listable

const { subject, owner } = backupTable.fields

/** One tenant's backups. */
export const tenantBackupTable = {
  ...backupTable,
  fields: {
    ...backupTable.fields,
    subject: { ...subject, ...UNLISTED, search: false },
    owner: { ...owner, ...UNLISTED },
  },
} as const satisfies Listable

export type BackupRow = RecordOf<typeof backupTable>
