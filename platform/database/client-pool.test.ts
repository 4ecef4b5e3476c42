import { setImmediate as tick } from 'node:timers/promises'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { ClientPool } from './client-pool'

function tracked() {
  const opened = []
  const open = (key) => async () => {
    const client = { key, closed: false, close: async () => void (client.closed = true) }
    opened.push(client)
    return client
  }
  return { opened, open, live: () => opened.filter((client) => !client.closed).map((client) => client.key) }
}

test('the client used least recently makes room', async () => {
  const pool = new ClientPool(2)
  const { open, live } = tracked()
  for (const key of ['a', 'b', 'a', 'c']) await pool.lease(key, open(key), async () => undefined)
  expect(live()).toEqual(['a', 'c'])
  expect(pool.usage).toEqual({ open: 2, waiting: 0, evictions: 1 })
})

test('a failure to open is not remembered', async () => {
  const pool = new ClientPool(1)
  const failing = () => Promise.reject(new Error('down'))
  await expect(pool.lease('a', failing, async () => 1)).rejects.toThrow('down')
  expect(await pool.lease('a', tracked().open('a'), async (client) => client.key)).toBe('a')
})

test('in any interleaving, work gets its own client, open throughout, and the pool keeps to its size', async () => {
  const step = fc.record({ key: fc.constantFrom(...'abcdef'), ticks: fc.nat(4), retire: fc.boolean() })
  await fc.assert(
    fc.asyncProperty(
      fc.integer({ min: 1, max: 3 }),
      fc.array(step, { maxLength: 30 }),
      async (size, steps) => {
        const pool = new ClientPool(size)
        const { open, live } = tracked()
        await Promise.all(
          steps.map(({ key, ticks, retire }) =>
            pool.lease(key, open(key), async (client) => {
              if (retire) await pool.retire(key)
              for (let left = ticks; left > 0; left--) await tick()
              expect(client).toMatchObject({ key, closed: false })
              expect(pool.usage.open).toBeLessThanOrEqual(size)
            }),
          ),
        )
        await pool.close()
        expect(live()).toEqual([])
      },
    ),
    { seed: 1 },
  )
})
