import { currentSite } from '@/platform/next/guard'
import { currentPlatform } from '@/platform/platform'
import { logoResponse } from '@/platform/theme/logo'

export const dynamic = 'force-dynamic'

/** Public, as the sign-in page shows it. The server gives this path a policy of its own. */
export async function GET(request: Request): Promise<Response> {
  const site = await currentSite()
  const logo =
    site.kind === 'tenant'
      ? await logoResponse(currentPlatform(), site.tenant.id, request.headers.get('if-none-match'))
      : null
  return logo ?? new Response('This site has no logo.', { status: 404, headers: { 'Cache-Control': 'no-store' } })
}
