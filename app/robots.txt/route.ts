import { currentSite } from '@/platform/next/guard'
import { lookOf } from '@/platform/theme/look'

export const dynamic = 'force-dynamic'

/** A site's front page may be indexed, and nothing behind it. */
export async function GET(): Promise<Response> {
  const { name } = lookOf(await currentSite())
  return new Response(`# ${name}\nUser-agent: *\nAllow: /$\nDisallow: /\n`, {
    headers: { 'Content-Type': 'text/plain; charset=utf-8', 'Cache-Control': 'private, no-cache' },
  })
}
