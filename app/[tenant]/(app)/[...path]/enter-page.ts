import { notFound } from 'next/navigation'
import { enterTenant, visitTenant } from '@/app/guard'
import { application } from '@/application'
import { compose } from '@/platform/extension/composition'
import { findPage, type FoundPage } from '@/platform/extension/pages'
import type { TenantContext } from '@/platform/guard/tenant-context'

/** A path that this tenant has no page for is a 404 for anyone; one that it has is guarded by the page's rule. */
export async function enterPage(
  segments: readonly string[],
): Promise<FoundPage & { context: TenantContext }> {
  const { tenant } = await visitTenant()
  const found = findPage((await compose(application, tenant)).pages, segments) ?? notFound()
  const { feature, role } = found.page
  return { ...found, context: await enterTenant({ feature, role }) }
}
