import { findContent } from '@/platform/content/find-content'
import { serveContent } from '@/platform/content/serve-content'
import { currentSite } from '@/platform/next/guard'
import { currentPlatform } from '@/platform/platform'

export const dynamic = 'force-dynamic'

/** Public, since the sign-in page wears the tenant's look. */
export async function GET(
  request: Request,
  { params }: { params: Promise<{ path: string[] }> },
): Promise<Response> {
  const site = await currentSite()
  const packageName = site.kind === 'tenant' ? site.tenant.package : null
  return serveContent(request, await findContent(currentPlatform(), packageName, (await params).path))
}
