import type { Prisma } from '@/generated/tenant-sqlite/client'
import { dayFromToday, jobs, type Job } from '@/modules/jobs'
import type { TenantContext } from '@/platform/guard/tenant-context'
import { fromCents } from '@/platform/resource/money'
import { toModelData } from '@/platform/resource/storage'
import { Chance } from './chance'
import { TRADES, type Trade } from './trades'

const DEVICE_COUNT = 18
const NOTES = [
  'Call ahead: the side door is locked after five.',
  'Parts are on order.',
  'Second visit. The first fix did not hold.',
  'Quote agreed by phone.',
  'Ask at the front desk for a visitor badge.',
]

function statusFor(chance: Chance, dueInDays: number): Job['status'] {
  if (chance.percent(6)) return 'cancelled'
  if (chance.percent(dueInDays < 0 ? 84 : 12)) return 'done'
  return chance.percent(dueInDays < 14 ? 55 : 20) ? 'in_progress' : 'open'
}

function madeUpJob(chance: Chance, trade: Trade): Omit<Job, 'id'> {
  const dueInDays = chance.between(-45, 60)
  const createdAt = `${dayFromToday(Math.min(dueInDays, 0) - chance.between(2, 30))}T${chance.between(10, 17)}:${chance.between(10, 59)}:00.000Z`
  return {
    name: `${chance.pick(trade.tasks)} ${chance.pick(trade.equipment).toLowerCase()}, ${chance.pick(trade.places)}`,
    customer: chance.percent(97) ? chance.pick(trade.customers) : null,
    notes: chance.percent(40) ? chance.pick(NOTES) : null,
    status: statusFor(chance, dueInDays),
    priority: chance.pick([1, 2, 2, 3, 3, 3, 4, 4, 5]),
    amount: chance.percent(92) ? fromCents(chance.between(30, chance.pick([400, 900, 4000])) * 250) : null,
    urgent: chance.percent(10),
    dueDate: chance.percent(94) ? dayFromToday(dueInDays) : null,
    version: 1,
    createdAt,
    updatedAt: createdAt,
  }
}

/** In one statement and not through the controller, which keeps the first start quick and lets them be backdated. */
export async function seedJobs({ tenant, unitOfWork }: TenantContext): Promise<void> {
  const trade = TRADES[tenant.slug]
  if (!trade) return
  const chance = new Chance(`${tenant.slug} jobs`)
  const data = Array.from({ length: trade.jobCount }, () => toModelData(jobs, madeUpJob(chance, trade)))
  await unitOfWork.run((db) => db.job.createMany({ data: data as unknown as Prisma.JobCreateManyInput[] }))
}

export async function seedDevices({
  tenant,
  features,
  unitOfWork,
  controllers,
}: TenantContext): Promise<void> {
  const trade = TRADES[tenant.slug]
  if (!trade || !features.isOn('devices')) return
  const chance = new Chance(`${tenant.slug} devices`)
  await unitOfWork.run(async () => {
    for (let number = 1; number <= DEVICE_COUNT; number++) {
      const type = chance.pick(trade.equipment)
      await controllers.devices.create({
        name: `${type} ${number}`,
        serialNumber: `DEMO-${chance.between(1000, 9999)}-${String(number).padStart(2, '0')}`,
        type,
        location: `${chance.pick(trade.customers)}, ${chance.pick(trade.places)}`,
      })
    }
  })
}
