import type { Listable, RecordOf } from '@/platform/resource/resource'

const TEXT = { kind: 'text', required: true, readOnly: true, search: true } as const

/** A realm's audit log as a table. */
export const auditEntries = {
  model: 'AuditEntry',
  fields: {
    id: { kind: 'integer', label: 'ID', required: true, readOnly: true, list: false },
    at: { kind: 'instant', label: 'When', required: true, readOnly: true },
    actor: { ...TEXT, label: 'Who', max: 500 },
    action: { ...TEXT, label: 'Action', max: 100, prefolded: true },
    summary: { ...TEXT, label: 'What', max: 2000 },
  },
} as const satisfies Listable

export type AuditRow = RecordOf<typeof auditEntries>
