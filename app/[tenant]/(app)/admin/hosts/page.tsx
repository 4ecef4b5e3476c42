import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { enterTenant } from '@/app/guard'
import { ClaimCard } from '@/consoles/admin/hosts/claim-card'
import { ClaimDialog } from '@/consoles/admin/hosts/claim-dialog'
import { HostList } from '@/consoles/admin/hosts/host-list'
import { listClaims } from '@/platform/hosts/host-claims'
import { servingHosts, subdomainOf } from '@/platform/hosts/public-url'
import { PageHeader } from '@/ui/page-header'
import { claim, makePrimary, prove, remove } from './actions'

export const metadata: Metadata = { title: 'Hosts' }

export default async function HostsPage(): Promise<ReactNode> {
  const { platform, tenant } = await enterTenant({ role: 'admin' })
  const target = subdomainOf(platform.settings, tenant.slug)
  return (
    <>
      <PageHeader
        title="Hosts"
        description="The addresses at which this site answers. Links in mail use the primary one."
        actions={<ClaimDialog action={claim} />}
      />
      <HostList hosts={servingHosts(platform.settings, tenant)} makePrimary={makePrimary} remove={remove} />
      {(await listClaims(platform, tenant)).map((open) => (
        <ClaimCard key={open.host} {...open} target={target} prove={prove} remove={remove} />
      ))}
    </>
  )
}
