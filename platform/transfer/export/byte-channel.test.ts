import { expect, it } from 'vitest'
import { byteChannel } from './byte-channel'

it('stops producing for a reader that takes nothing, and then gives up with an error', async () => {
  let produced = 0
  async function* endless() {
    for (;;) {
      produced++
      yield new Uint8Array(64 * 1024)
    }
  }
  const channel = byteChannel(0.01)
  const work = channel.send(endless())
  channel.endWith(work)
  await expect(work).rejects.toThrow(/was not read/)
  expect(produced).toBe(4)
  await expect(new Response(channel.stream).arrayBuffer()).rejects.toThrow(/was not read/)
})
