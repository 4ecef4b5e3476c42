import type { ReactNode } from 'react'
import { TENANT_STATES, type TenantState } from '@/platform/tenants/tenant'
import { Badge, type Tone } from '@/ui/badge'

const TONES: Record<TenantState, Tone> = { active: 'success', suspended: 'danger', maintenance: 'warning' }

export function StateBadge({ state }: { state: TenantState }): ReactNode {
  return (
    <Badge tone={TONES[state]} dot>
      {TENANT_STATES[state]}
    </Badge>
  )
}
