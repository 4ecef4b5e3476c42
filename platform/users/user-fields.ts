import type { Listable } from '@/platform/resource/resource'
import { ROLE_LABELS } from './roles'

/** The catalog's users as a table. Plain data, so the browser may import it. */
export const userList = {
  model: 'User',
  fields: {
    id: { kind: 'text', label: 'ID', max: 36, required: true, list: false, query: false, prefolded: true },
    name: { kind: 'text', label: 'Name', max: 100, required: true, search: true },
    email: { kind: 'text', label: 'Email', max: 254, required: true, search: true, prefolded: true },
    role: { kind: 'choice', label: 'Role', required: true, options: ROLE_LABELS },
    disabled: { kind: 'flag', label: 'Disabled', required: true },
    lastSignInAt: { kind: 'instant', label: 'Last sign-in' },
  },
} as const satisfies Listable
