import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { enterOperator } from '@/app/guard'
import { tableQuery } from '@/app/table-query'
import { TenantsSummary } from '@/consoles/operator/tenants/tenants-summary'
import { TenantsTable } from '@/consoles/operator/tenants/tenants-table'
import { countTenants, listTenants, tenantListable } from '@/platform/tenants/list-tenants'

export const metadata: Metadata = { title: 'Tenants' }

export default async function TenantsPage(): Promise<ReactNode> {
  const { platform } = await enterOperator()
  const listable = await tenantListable(platform)
  const query = tableQuery(listable)
  const [counts, listing] = await Promise.all([
    countTenants(platform),
    listTenants(platform, listable, query),
  ])
  return (
    <>
      <TenantsSummary counts={counts} />
      <TenantsTable listable={listable} query={query} {...listing} />
    </>
  )
}
