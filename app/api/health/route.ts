import { currentPlatform } from '@/platform/platform'

export const dynamic = 'force-dynamic'

/** Ready means that the catalog answers. One tenant's database being down does not make a node unready. */
export async function GET(): Promise<Response> {
  const ready = await currentPlatform()
    .catalog.check()
    .then(
      () => true,
      () => false,
    )
  return Response.json(
    { status: ready ? 'ok' : 'unavailable' },
    { status: ready ? 200 : 503, headers: { 'Cache-Control': 'no-store' } },
  )
}
