import type { Listable, RecordOf } from '@/platform/resource/resource'
import { ROLE_LABELS } from '@/platform/users/roles'

const UNLISTED = { kind: 'text', required: true, max: 36, query: false, list: false } as const

/** A tenant's keys as a table. It has no field for the hash. */
export const keyTable = {
  model: 'ApiKey',
  fields: {
    id: { ...UNLISTED, label: 'ID' },
    name: { kind: 'text', label: 'Name', required: true, max: 100, search: true },
    hint: { ...UNLISTED, label: 'Ends in' },
    role: { kind: 'choice', label: 'Role', required: true, options: ROLE_LABELS },
    createdAt: { kind: 'instant', label: 'Created', required: true },
    lastUsedAt: { kind: 'instant', label: 'Last used' },
    expiresAt: { kind: 'instant', label: 'Expires' },
    revokedAt: { kind: 'instant', label: 'Revoked', list: false },
  },
} as const satisfies Listable

export type KeyRow = RecordOf<typeof keyTable> & { state: 'active' | 'expired' | 'revoked' }
