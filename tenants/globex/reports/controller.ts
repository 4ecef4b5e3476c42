import { jobs } from '@/modules/jobs'
import type { Services } from '@/platform/extension/registry'
import { queryFor } from '@/platform/query/query-builder'
import { fromCents } from '@/platform/resource/money'
import type { Report } from './report'

const MONTHS = 6
const ROWS = 5

export class ReportsController {
  constructor(private readonly services: Services) {}

  /** Months and days are UTC's. */
  async summary(now = new Date()): Promise<Report> {
    const { features } = this.services
    return {
      sales: features.isOn('orders') ? await this.sales(now) : null,
      jobs: features.isOn('jobs') ? await this.jobs(now) : null,
    }
  }

  private sales(now: Date): Promise<Report['sales']> {
    const start = (index: number): Date =>
      new Date(Date.UTC(now.getUTCFullYear(), now.getUTCMonth() + 1 - MONTHS + index))
    return this.services.unitOfWork.read(async (db) => {
      const sums = { _sum: { total: true }, _count: true } as const
      const months = []
      let total = 0n
      for (let index = 0; index < MONTHS; index++) {
        const where = { createdAt: { gte: start(index), lt: start(index + 1) } }
        const { _sum, _count } = await db.order.aggregate({ where, ...sums })
        total += _sum.total ?? 0n
        const month = start(index).toISOString().slice(0, 7)
        months.push({ month, total: fromCents(_sum.total ?? 0n), orders: _count })
      }
      const customers = await db.order.groupBy({
        by: ['customer'],
        where: { createdAt: { gte: start(0), lt: start(MONTHS) } },
        ...sums,
        orderBy: [{ _sum: { total: 'desc' } }, { _min: { id: 'asc' } }],
        take: ROWS,
      })
      return {
        total: fromCents(total),
        orders: months.reduce((sum, { orders }) => sum + orders, 0),
        months,
        customers: customers.map(({ customer, _sum, _count }) => ({
          customer,
          total: fromCents(_sum.total ?? 0n),
          orders: _count,
        })),
      }
    })
  }

  private async jobs(now: Date): Promise<Report['jobs']> {
    const { jobRepository } = this.services
    const counts = await jobRepository.countBy('status')
    const overdue = await jobRepository.list(
      queryFor(jobs)
        .where('dueDate', 'lessthan', now.toISOString().slice(0, 10))
        .where('status', 'not', 'done')
        .where('status', 'not', 'cancelled')
        .sort('dueDate')
        .take(ROWS).query,
    )
    return {
      statuses: Object.entries(jobs.fields.status.options).map(([status, label]) => ({
        status,
        label,
        count: counts.find(({ value }) => value === status)?.count ?? 0,
      })),
      overdue: overdue.total,
      longestOverdue: overdue.rows.map(({ id, name, dueDate, urgent }) => ({
        id,
        name,
        dueDate: dueDate ?? '',
        urgent,
      })),
    }
  }
}
