import type { FeatureSettings } from '@/platform/features/feature-tree'
import type { Theme } from '@/platform/theme/theme'

export const DEFAULT_PLAN = 'default'

export const TENANT_STATES = { active: 'Active', suspended: 'Suspended', maintenance: 'Maintenance' } as const

export type TenantState = keyof typeof TENANT_STATES

export interface Plan {
  name: string
  label: string
  features: FeatureSettings
  maxUsers: number | null
  rateLimit: number
}

/** The named alternative chosen for each service and view. */
export interface Bindings {
  services?: Readonly<Record<string, string>>
  views?: Readonly<Record<string, string>>
}

/** A tenant as the catalog describes it. It holds no credential. */
export interface Tenant {
  readonly id: string
  readonly slug: string
  readonly name: string
  readonly title: string
  readonly state: TenantState
  readonly plan: Plan
  readonly package: string | null
  readonly theme: Theme
  readonly features: FeatureSettings
  readonly switchedOff: readonly string[]
  readonly bindings: Bindings
  readonly config: Readonly<Record<string, unknown>>
  readonly hosts: readonly { host: string; primary: boolean }[]
  readonly createdAt: Date
}
