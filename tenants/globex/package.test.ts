import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { setConfig } from '@/platform/config/tenant-config'
import { setFeature } from '@/platform/features/set-feature'
import { ENGINES, throwawayTenants } from '@/testing/package-kit'

const newTenant = throwawayTenants('globex')
const line = (item, quantity) => ({ item, quantity, unitPrice: '150.00' })

describe.each(ENGINES)('on %s', (engine) => {
  test("only an admin gives a job a large amount, and a member's try leaves nothing", async () => {
    const tenant = await newTenant(engine)
    const { jobs } = (await tenant.as('member')).controllers
    const small = await jobs.create({ name: 'Small', amount: '9999.99' })
    await expect(jobs.create({ name: 'Large', amount: 10_000 })).rejects.toThrow(/by an admin/)
    await expect(jobs.editMany([small.id], { amount: '10000' })).rejects.toThrow(/by an admin/)

    const folder = mkdtempSync(join(tmpdir(), 'freehold-jobs-'))
    onTestFinished(() => rmSync(folder, { recursive: true }))
    writeFileSync(join(folder, 'jobs.csv'), 'name,amount\nSmall,5\nLarge,12000\n')
    await expect(jobs.import(join(folder, 'jobs.csv'))).rejects.toThrow(/by an admin/)
    expect((await tenant.services.jobRepository.list()).rows).toEqual([small])

    const large = await tenant.controllers.jobs.create({ name: 'Large', amount: '10000' })
    expect(await jobs.edit(large.id, { name: 'Renamed', amount: 10_000 })).toMatchObject({ name: 'Renamed' })
  })

  test('an order has at most ten video cards over all its lines, and keeps what it was granted', async () => {
    const tenant = await newTenant(engine)
    const { orders } = tenant.controllers
    const lines = [line('Video card', 6), line('Cable', 50), line('GPU, 16 GB', 4)]
    await expect(orders.create({ lines: [...lines, line('graphics cards', 1)] })).rejects.toMatchObject({
      details: {
        fields: { 'lines.3.quantity': 'An order may have at most 10 video cards, and this one has 11.' },
      },
    })
    const { id, number, confirmation } = await orders.create({ lines })
    expect(confirmation).toBe(`Globex order ${number} accepted: 10 video cards reserved, 9,000.00 in total.`)

    await setConfig(tenant, tenant.tenant, 'globex.maxVideoCards', 2)
    const later = (await tenant.as('member')).controllers.orders
    expect((await later.edit(id, { lines: lines.slice(0, 2) })).confirmation).toMatch(/6 video cards/)
    await expect(later.edit(id, { lines })).rejects.toThrow(/at most 2 video cards/)
  })

  test('the report adds up orders, finds overdue jobs, and leaves out what is switched off', async () => {
    const tenant = await newTenant(engine)
    const { orders, jobs, reports } = tenant.controllers
    for (const [customer, quantity] of [
      ['Once', 3],
      ['Twice', 2],
      ['Twice', 2],
    ])
      await orders.create({ customer, lines: [line('Cable', quantity)] })
    const late = await jobs.create({ name: 'Late', dueDate: '2001-01-01' })
    const done = await jobs.create({ name: 'Done', dueDate: '2001-01-01', status: 'done' })
    await jobs.create({ name: 'Undated' })
    await jobs.escalate(late.id)
    await expect(jobs.escalate(done.id)).rejects.toThrow(/closed/)

    const report = await reports.summary()
    expect(report.sales).toMatchObject({
      total: '1050.00',
      orders: 3,
      customers: [
        { customer: 'Twice', total: '600.00', orders: 2 },
        { customer: 'Once', total: '450.00', orders: 1 },
      ],
    })
    expect(report.jobs).toMatchObject({ overdue: 1, longestOverdue: [{ name: 'Late', urgent: true }] })
    expect(report.jobs.statuses.map(({ count }) => count)).toEqual([1, 1, 1, 0])
    expect((await reports.summary(new Date('2999-03-31'))).sales.months).toEqual(
      ['2998-10', '2998-11', '2998-12', '2999-01', '2999-02', '2999-03'].map((month) => ({
        month,
        total: '0.00',
        orders: 0,
      })),
    )

    await setFeature(tenant, tenant.tenant, 'orders', false)
    expect((await (await tenant.as('viewer')).controllers.reports.summary()).sales).toBeNull()
  })
})
