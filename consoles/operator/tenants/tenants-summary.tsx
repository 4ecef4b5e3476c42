import { Plus } from 'lucide-react'
import type { ReactNode } from 'react'
import type { TenantState } from '@/platform/tenants/tenant'
import { routes } from '@/routes'
import { LinkButton } from '@/ui/button'
import { formatCount } from '@/ui/format'
import { PageHeader } from '@/ui/page-header'
import { Stat, StatGrid } from '@/ui/stat'

const { tenants, newTenant } = routes.site.operator
const LABELS = [
  ['active', 'Active'],
  ['maintenance', 'In maintenance'],
  ['suspended', 'Suspended'],
] as const

export function TenantsSummary({ counts }: { counts: Record<TenantState, number> }): ReactNode {
  const total = Object.values(counts).reduce((sum, count) => sum + count, 0)
  return (
    <>
      <PageHeader
        title="Tenants"
        actions={
          <LinkButton href={newTenant()} variant="primary">
            <Plus />
            New tenant
          </LinkButton>
        }
      />
      {total > 0 && (
        <StatGrid>
          <Stat label="All" value={formatCount(total)} href={tenants.list()} />
          {LABELS.map(([state, label]) => (
            <Stat
              key={state}
              label={label}
              value={formatCount(counts[state])}
              href={tenants.query({ expression: `state-equals-${state}` })}
            />
          ))}
        </StatGrid>
      )}
    </>
  )
}
