import { currentSite } from '@/platform/next/guard'
import { currentPlatform } from '@/platform/platform'
import { LOGO_POLICY, logoResponse } from '@/platform/theme/logo'

export const dynamic = 'force-dynamic'

/** Public, as the sign-in page shows it. */
export async function GET(request: Request): Promise<Response> {
  const site = await currentSite()
  // The server chooses the policy by path. Another spelling that Next.js routes here would not have it.
  const sandboxed = request.headers.get('content-security-policy') === LOGO_POLICY
  const logo =
    sandboxed && site.kind === 'tenant'
      ? await logoResponse(currentPlatform(), site.tenant.id, request.headers.get('if-none-match'))
      : null
  return (
    logo ?? new Response('This site has no logo.', { status: 404, headers: { 'Cache-Control': 'no-store' } })
  )
}
