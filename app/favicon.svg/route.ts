import { currentSite } from '@/platform/next/guard'
import { faviconSvg } from '@/platform/theme/favicon'
import { lookOf } from '@/platform/theme/look'

export const dynamic = 'force-dynamic'

export async function GET(): Promise<Response> {
  const { name, theme } = lookOf(await currentSite())
  return new Response(faviconSvg(name, theme), {
    headers: { 'Content-Type': 'image/svg+xml', 'Cache-Control': 'private, no-cache' },
  })
}
