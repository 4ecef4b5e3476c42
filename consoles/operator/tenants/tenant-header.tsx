import { ArrowUpRight } from 'lucide-react'
import type { ReactNode } from 'react'
import type { Tenant } from '@/platform/tenants/tenant'
import { routes } from '@/routes'
import { AnchorButton } from '@/ui/button'
import { PageHeader } from '@/ui/page-header'
import { Tabs } from '@/ui/tabs'
import { StateBadge } from './state-badge'

const { home, tenant: pages } = routes.site.operator

const TABS = [
  ['Overview', pages.overview],
  ['Features', pages.features],
  ['Package', pages.package],
  ['Config', pages.config],
  ['Hosts', pages.hosts],
  ['Users', pages.users],
  ['Data', pages.data],
] as const

/** The top of each of a tenant's pages. */
export function TenantHeader({ tenant, url }: { tenant: Tenant; url: string }): ReactNode {
  return (
    <>
      <PageHeader
        title={tenant.name}
        badge={<StateBadge state={tenant.state} />}
        description={new URL(url).hostname}
        back={{ href: home(), label: 'Tenants' }}
        actions={
          <AnchorButton href={url} target="_blank" rel="noreferrer">
            Open site
            <ArrowUpRight />
          </AnchorButton>
        }
      />
      <Tabs
        label="Tenant"
        tabs={TABS.map(([label, page]) => ({ label, href: page({ slug: tenant.slug }) }))}
      />
    </>
  )
}
