import type { Role } from '@/platform/users/roles'

interface Common {
  /** The tenant's id, or the operators' realm. */
  realm: string
  role: Role
  /** How the audit log and records' histories name them. */
  label: string
}

export interface UserPrincipal extends Common {
  kind: 'user'
  id: string
  email: string
  name: string
  login: { id: string; method: string; impersonator: string | null; expiresAt: Date }
}

export interface KeyPrincipal extends Common {
  kind: 'key'
  id: string
}

/** The CLI, a scheduled task or a test. */
export interface SystemPrincipal extends Common {
  kind: 'system'
}

/** Who is asking. */
export type Principal = UserPrincipal | KeyPrincipal | SystemPrincipal
