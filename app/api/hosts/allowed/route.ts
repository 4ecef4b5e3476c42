import { findSite } from '@/platform/hosts/find-site'
import { currentPlatform } from '@/platform/platform'

export const dynamic = 'force-dynamic'

/** The `ask` endpoint of Caddy's on-demand TLS. A suspended or renamed tenant needs a certificate too, to say so. */
export async function GET(request: Request): Promise<Response> {
  const headers = { 'Cache-Control': 'no-store' }
  const domain = new URL(request.url).searchParams.get('domain')
  if (!domain)
    return Response.json({ allowed: false, detail: 'Name a host with ?domain=.' }, { status: 400, headers })
  const allowed = (await findSite(currentPlatform(), domain)).kind !== 'unknown'
  return Response.json({ allowed }, { status: allowed ? 200 : 404, headers })
}
