import { notFound } from 'next/navigation'
import type { PageProps } from '@/app/page-props'
import type { Platform } from '@/platform/platform'
import { findTenant } from '@/platform/tenants/find-tenant'
import type { Tenant } from '@/platform/tenants/tenant'
import { routes } from '@/routes'

/** The tenant whose page this is. */
export async function routedTenant(platform: Platform, { params }: PageProps): Promise<Tenant> {
  const { slug } = routes.site.operator.tenant.overview.read(await params) ?? notFound()
  return (await findTenant(platform, slug)) ?? notFound()
}
