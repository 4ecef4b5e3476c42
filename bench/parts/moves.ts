import assert from 'node:assert/strict'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Site, SiteTenant } from '@/testing/site'
import { timed } from '../measure'
import { state } from '../report'

/** Moves a tenant while a client writes to it, and looks for every acknowledged write afterwards. */
export async function moveUnderWrites(
  site: Site,
  tenant: SiteTenant,
  server: string,
  work: string,
): Promise<void> {
  const key = await tenant.api()
  const total = async (): Promise<number> =>
    (await key.send('/api/v1/devices')).json<{ total: number }>().total
  const before = await total()
  const waits: number[] = []
  let moving = true
  async function write(): Promise<void> {
    while (moving) {
      waits.push(
        await timed(async () =>
          assert.equal(
            (await key.send('/api/v1/devices', { json: { name: 'Written meanwhile' } })).status,
            201,
          ),
        ),
      )
      await sleep(20)
    }
  }
  const move = (): Promise<unknown> =>
    site.cli(['move', tenant.slug, '--to', server]).finally(() => (moving = false))
  const [ms] = await Promise.all([timed(move), write()])
  assert.equal(await total(), before + waits.length)
  state(`${work}: slowest write`, Math.max(...waits), 'ms', { atMost: 1000 })
  state(`  the whole move, with ${waits.length} writes and none failed or lost`, ms / 1000, 's')
}
