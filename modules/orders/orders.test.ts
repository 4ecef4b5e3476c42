import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { setConfig } from '@/platform/config/tenant-config'
import { setBinding } from '@/platform/extension/bindings'
import { systemContext } from '@/platform/guard/acting-context'
import { queryFor } from '@/platform/query/query-builder'
import { createInstallation, ENGINES } from '@/testing/installation'
import { submitOrderForm } from './editor/order-form'
import { MAX_LINES, orders as resource } from './resource'

let installation
beforeAll(async () => void (installation = await createInstallation()))
afterAll(() => installation.close())

const CARDS = { item: 'Video card', quantity: 2, unitPrice: '150.00' }
const line = (changes) => ({ ...CARDS, ...changes })
const refusal = (saving) =>
  saving.then(
    () => expect.unreachable('It was saved.'),
    (error) => ({ kind: error.kind, ...error.details.fields }),
  )

describe.each(ENGINES)('on %s', (engine) => {
  async function configured(tenant, key, value) {
    const context = await systemContext(installation, await setConfig(installation, tenant, key, value))
    return { ...context, orders: context.controllers.orders }
  }
  async function shop(processor = 'standard') {
    const { tenant } = await installation.tenant(engine)
    await setBinding(installation, tenant, 'orderProcessor', processor)
    return configured(tenant, 'orders.taxRates', { FL: 6 })
  }

  test('the server numbers, adds up and confirms an order, whatever the input claims', async () => {
    const { orders } = await shop()
    const claims = { number: 9, total: '1.00', tax: '0.00', taxRate: '0', confirmation: 'Free' }
    const order = await orders.create({
      customer: 'École',
      state: ' fl',
      lines: [line({ unitPrice: 150 })],
      ...claims,
    })
    expect(order).toMatchObject({
      number: 1,
      state: 'FL',
      lines: [CARDS],
      subtotal: '300.00',
      tax: '18.00',
      total: '318.00',
      confirmation: 'Order 1 received: 1 line, 318.00 in total.',
    })
    expect(await orders.show(order.id)).toEqual(order)
    expect(await orders.create({ state: 'OR', taxCode: 'NP-1', lines: [CARDS] })).toMatchObject({
      number: 2,
      taxRate: null,
      total: '300.00',
    })
    expect(await orders.list(queryFor(resource).search('ecole video').query)).toEqual({
      rows: [order],
      total: 1,
    })
  })

  test('an edit adds up again, goes into the history, and is refused when stale', async () => {
    const { orders } = await shop()
    const order = await orders.create({ state: 'FL', lines: [CARDS, line({ item: 'Cable' })] })
    expect(await orders.edit(order.id, order)).toEqual(order)
    const edited = await orders.edit(order.id, { version: 1, lines: [line({ quantity: 1 })] })
    expect(edited).toMatchObject({ version: 2, number: 1, state: 'FL', total: '159.00' })
    expect(await refusal(orders.edit(order.id, { version: 1, state: 'OR' }))).toEqual({ kind: 'conflict' })
    expect(await orders.show(order.id)).toEqual(edited)
    expect((await orders.history(order.id))[0].changes).toMatchObject({
      items: { from: '2 × Video card at 150.00\n2 × Cable at 150.00', to: '1 × Video card at 150.00' },
      total: { from: '636.00', to: '159.00' },
    })
    expect(await orders.edit(order.id, { state: null })).toMatchObject({
      total: '150.00',
      lines: edited.lines,
    })
  })

  test('an order keeps its rate until its state changes', async () => {
    const before = await shop()
    const { id } = await before.orders.create({ state: 'FL', lines: [CARDS] })
    const { orders } = await configured(before.tenant, 'orders.taxRates', { FL: 7, NY: '8.875' })
    expect((await orders.edit(id, { customer: 'Renamed' })).tax).toBe('18.00')
    expect((await orders.edit(id, { state: 'NY' })).tax).toBe('26.63')
    expect((await orders.edit(id, { state: 'FL' })).tax).toBe('21.00')
  })

  test('bad input and input past a limit are refused, naming the field and the limit', async () => {
    const { orders } = await shop()
    const most = line({ quantity: 1, unitPrice: '9999999999999.99' })
    const cases = [
      [{}, 'lines', 'at least one line'],
      [{ lines: [] }, 'lines', 'at least one line'],
      [{ lines: 'many' }, 'lines', 'a list'],
      [{ lines: [null] }, 'lines.0', 'has an item'],
      [{ lines: Array(100_000).fill(null) }, 'lines', 'at most 500 lines'],
      [{ lines: [CARDS, line({ item: ' ' })] }, 'lines.1.item', 'required'],
      [{ lines: [line({ quantity: 0 })] }, 'lines.0.quantity', '1 to 1,000,000'],
      [{ lines: [line({ quantity: 1.5 })] }, 'lines.0.quantity', 'whole number'],
      [{ lines: [line({ unitPrice: '1.005' })] }, 'lines.0.unitPrice', 'two decimals'],
      [{ lines: [line({ unitPrice: -1 })] }, 'lines.0.unitPrice', 'negative'],
      [{ lines: [{ ...most, quantity: 1_000_000 }] }, 'lines.0.unitPrice', '9,999,999,999,999.99'],
      [{ lines: [most], state: 'FL' }, 'lines', '9,999,999,999,999.99'],
      [{ lines: [CARDS], state: 'Florida' }, 'state', 'such as FL'],
    ]
    for (const [input, field, words] of cases)
      expect(await refusal(orders.create(input))).toEqual({
        kind: 'invalid',
        [field]: expect.stringContaining(words),
      })
    await expect(orders.import('orders.csv')).rejects.toThrow('cannot be imported')
    expect(await orders.create({ lines: [most] })).toMatchObject({ number: 1, total: most.unitPrice })
  })

  test('the longest order keeps every line, and a change to its last one', async () => {
    const { orders } = await shop()
    const lines = Array.from({ length: MAX_LINES }, (_, index) =>
      line({ item: String(index).padEnd(200, 'x') }),
    )
    const { id } = await orders.create({ lines })
    for (const item of ['Last', 'Final']) {
      await orders.edit(id, { lines: lines.with(-1, line({ item })) })
      expect((await orders.show(id)).lines).toEqual(lines.with(-1, line({ item })))
    }
    expect((await orders.show(id)).version).toBe(3)
  })

  test('numbers are consecutive under concurrent saves of which some are refused, and never reused', async () => {
    const { orders, unitOfWork } = await shop('credit-limit')
    const saves = Array.from({ length: 30 }, (_, index) =>
      orders.create({ customer: index % 3 ? `Customer ${index}` : null, lines: [CARDS] }),
    )
    const saved = (await Promise.allSettled(saves)).flatMap(({ value }) => value ?? [])
    expect(saved.map(({ number }) => number).sort((a, b) => a - b)).toEqual(
      Array.from({ length: 20 }, (_, index) => index + 1),
    )
    await orders.deleteMany(saved.map(({ id }) => id))
    expect(await unitOfWork.read((db) => db.orderLine.count())).toBe(0)
    expect((await orders.create({ customer: 'Next', lines: [CARDS] })).number).toBe(21)
  })

  test('saves over two separate sets of connections share one run of numbers', async () => {
    const { orders, tenant } = await shop()
    const other = await systemContext(
      { platform: await installation.secondProcess(), actor: 'other' },
      tenant,
    )
    const savers = [orders, other.controllers.orders]
    const saved = await Promise.all(
      Array.from({ length: 20 }, (_, index) => savers[index % 2].create({ lines: [CARDS] })),
    )
    expect(saved.map(({ number }) => number).sort((a, b) => a - b)).toEqual(
      saved.map((_, index) => index + 1),
    )
  })

  test('a save whose lines cannot be written leaves no header, history or gap', async () => {
    const { orders, unitOfWork } = await shop()
    const run = (sql) => unitOfWork.bulk((session) => session.script(sql))
    await run('CREATE UNIQUE INDEX one_of_each ON "OrderLine" ("item")')
    await expect(orders.create({ lines: [CARDS, CARDS] })).rejects.toMatchObject({ code: 'P2002' })
    expect(
      await unitOfWork.read(async (db) => [await db.order.count(), await db.recordChange.count()]),
    ).toEqual([0, 0])
    const order = await orders.create({ lines: [CARDS] })
    await expect(orders.edit(order.id, { lines: [CARDS, CARDS] })).rejects.toMatchObject({ code: 'P2002' })
    expect(await orders.show(order.id)).toEqual({ ...order, number: 1 })
  })

  test("a reader never gets one version's totals with another's lines", async () => {
    const { orders, unitOfWork, services } = await shop()
    const { id } = await orders.create({ lines: [CARDS] })
    let reads = 0
    const interrupted = {
      async read(work) {
        if (++reads === 2) await orders.edit(id, { lines: [line({ quantity: 3 })] })
        return unitOfWork.read(work)
      },
    }
    const reader = new services.orderRepository.constructor({ unitOfWork: interrupted })
    expect(await reader.get(id)).toMatchObject({ total: '450.00', lines: [{ quantity: 3 }] })
  })

  test("the credit-limit processor holds a customer's month to the limit, also under concurrent saves", async () => {
    const { orders, tenant } = await configured(
      (await shop('credit-limit')).tenant,
      'orders.creditLimit',
      700,
    )
    const first = await orders.create({ customer: 'École', lines: [CARDS] })
    expect(first.confirmation).toContain("400.00 of the month's credit is left")
    const results = await Promise.allSettled(
      [1, 2].map(() => orders.create({ customer: 'ECOLE', lines: [CARDS] })),
    )
    expect(results.flatMap(({ reason }) => reason?.details.fields.customer ?? [])).toEqual([
      "This order is 200.00 over the customer's credit for the month.",
    ])
    const lowered = await configured(tenant, 'orders.creditLimit', 0)
    expect((await lowered.orders.edit(first.id, { lines: [line({ quantity: 1 })] })).total).toBe('150.00')
  })

  test("the editor's untouched lines are left out, and an error goes to its own line's control", async () => {
    const { orders } = await shop()
    const typed = (key, item, quantity, unitPrice) =>
      Object.fromEntries(
        Object.entries({ item, quantity, unitPrice }).map(([part, text]) => [`lines.${key}.${part}`, text]),
      )
    const submit = (values) => submitOrderForm(values, (input) => orders.create(input))
    const form = { ...typed(2, '', '1', ''), ...typed(5, 'Video card', '2', '150') }
    expect((await submit(form)).lines).toEqual([CARDS])
    expect(Object.keys(await refusal(submit({ ...form, ...typed(9, 'Fan', 'two', '5') })))).toEqual([
      'kind',
      'lines.9.quantity',
    ])
    expect(await refusal(submit(typed(4, '', '1', '')))).toHaveProperty(['lines.4.item'])
  })
})
