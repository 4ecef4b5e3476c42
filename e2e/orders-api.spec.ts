import { expect, test } from '@/testing/playwright'
import { startServer } from '@/testing/processes'

const ORDERS = '/api/v1/orders'
const CARDS = { item: 'Video card', quantity: 2, unitPrice: '150.00' }

test('an order is created, found, changed, exported and deleted through the API', async ({
  site,
  tenant,
}) => {
  await site.cli(['config', 'set', tenant.slug, 'orders.taxRates', '{"FL": 6}'])
  const api = await tenant.api('member')
  const json = { customer: 'Example Labs', state: 'FL', total: 1, lines: [{ ...CARDS, unitPrice: 150 }] }
  const created = await api.send(ORDERS, { json })
  const order = created.json()
  expect(created.status).toBe(201)
  expect(order).toMatchObject({
    number: 1,
    subtotal: '300.00',
    tax: '18.00',
    total: '318.00',
    lines: [CARDS],
  })
  await api.send(ORDERS, { json: { customer: 'Other', lines: [{ ...CARDS, item: 'Cable' }] } })

  const one = `${ORDERS}/${order.id}`
  expect((await api.send(one)).json()).toEqual(order)
  for (const query of ['?q=video', '?state=fl', '/q/total-greaterthan-300'])
    expect((await api.send(ORDERS + query)).json()).toMatchObject({ data: [order], total: 1 })
  expect(
    (await api.send(`${ORDERS}/datatables?draw=2&search[value]=labs&columns[0][data]=total`)).json(),
  ).toMatchObject({ draw: 2, recordsTotal: 2, recordsFiltered: 1, data: [{ total: '318.00' }] })
  expect((await api.send(`${ORDERS}/export?format=csv&state=FL`)).text).toContain(
    '2 × Video card at 150.00,300.00,6,18.00,318.00',
  )

  const patch = (changes) => api.send(one, { method: 'PATCH', json: changes })
  const invalid = await patch({ lines: [CARDS, { ...CARDS, quantity: 0 }] })
  expect([invalid.status, invalid.text]).toEqual([422, expect.stringContaining('lines.1.quantity')])
  expect((await patch({ ...order, state: 'OR' })).json()).toMatchObject({ version: 2, total: '300.00' })
  expect((await patch({ version: 1, state: 'FL' })).status).toBe(409)
  expect((await api.send(one, { method: 'DELETE' })).status).toBe(204)
  expect((await api.send(one)).status).toBe(404)
})

test("the OpenAPI document describes an order's lines, and offers no import", async ({ tenant }) => {
  const reply = await (await tenant.api()).send('/api/v1/openapi.json')
  const { paths, components } = reply.json()
  const resolved = (schema) => (schema.$ref ? components.schemas[schema.$ref.split('/').pop()] : schema)
  const orderPaths = Object.keys(paths).filter((path) => path.includes('/orders'))
  const create = paths[orderPaths.find((path) => path.endsWith('/orders'))].post
  const { properties, required } = resolved(create.requestBody.content['application/json'].schema)
  expect(required).toEqual(['lines'])
  expect(properties.lines).toMatchObject({ type: 'array', minItems: 1, maxItems: 500 })
  expect(Object.keys(properties.lines.items.properties)).toEqual(Object.keys(CARDS))
  expect(orderPaths.filter((path) => path.includes('import'))).toEqual([])
})

test('two server processes give out consecutive numbers, on both engines', async ({ site }) => {
  const second = await startServer({ ...site.env, PORT: undefined })
  try {
    for (const engine of ['sqlite', 'postgres']) {
      const api = await (await site.newTenant(engine)).api()
      const servers = [api, api.at(api.host, second.port)]
      const saves = Array.from({ length: 40 }, (_, index) =>
        servers[index % 2].send(ORDERS, { json: { lines: [CARDS] } }),
      )
      const numbers = (await Promise.all(saves)).map((reply) => reply.json().number)
      expect(numbers.sort((a, b) => a - b)).toEqual(numbers.map((_, index) => index + 1))
    }
  } finally {
    await second.stop()
  }
})
