import type { ReactNode } from 'react'
import type { Tenant } from '@/platform/tenants/tenant'
import { Card } from '@/ui/card'
import { EmptyState } from '@/ui/empty-state'
import { PageHeader } from '@/ui/page-header'
import { StatGrid } from '@/ui/stat'

export interface DashboardProps {
  tenant: Tenant
  /** The rendered panels of each place. */
  figures: ReactNode[]
  cards: ReactNode[]
}

export function Dashboard({ tenant, figures, cards }: DashboardProps): ReactNode {
  return (
    <>
      <PageHeader title="Dashboard" description={tenant.title} />
      {figures.length > 0 && <StatGrid>{figures}</StatGrid>}
      {cards.length > 0 && <div className="grid grid-cols-1 gap-5 xl:grid-cols-2">{cards}</div>}
      {figures.length + cards.length === 0 && (
        <Card>
          <EmptyState title="Nothing to show" description="None of this site's features reports here." />
        </Card>
      )}
    </>
  )
}
