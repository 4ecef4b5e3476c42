import type { Listable } from '@/platform/resource/resource'
import type { OperationKind, OperationState } from './operation'

const TEXT = { kind: 'text', required: true, max: 500, prefolded: true } as const

const KINDS: Record<OperationKind, string> = {
  backup: 'Backup',
  restore: 'Restore',
  download: 'Download',
  move: 'Move',
  drain: 'Drain',
  migrate: 'Migration',
  create: 'Creation',
  delete: 'Deletion',
  rebuild: 'Rebuild',
}

const STATES: Record<OperationState, string> = {
  running: 'Running',
  finishing: 'Finishing',
  undoing: 'Undoing',
  done: 'Done',
  failed: 'Failed',
}

export const operationTable = {
  model: 'Operation',
  fields: {
    id: { ...TEXT, label: 'ID', query: false, list: false },
    startedAt: { kind: 'instant', label: 'Started', required: true },
    kind: { kind: 'choice', label: 'Kind', required: true, options: KINDS },
    subject: { ...TEXT, label: 'Of', search: true },
    realm: { ...TEXT, label: 'Tenant ID' },
    actor: { ...TEXT, label: 'By', query: false },
    state: {
      kind: 'choice',
      label: 'State',
      required: true,
      options: STATES,
      tones: { running: 'info', finishing: 'info', undoing: 'warning', done: 'success', failed: 'danger' },
    },
  },
} as const satisfies Listable
