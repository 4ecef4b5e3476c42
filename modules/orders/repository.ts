import type { Listing, Query } from '@/platform/query/query'
import { fold } from '@/platform/resource/fold'
import { fromCents } from '@/platform/resource/money'
import { Repository, type RepositoryDependencies } from '@/platform/resource/repository'
import { linesText, readLines, replaceLines, type StoredLines } from './order-lines'
import type { PricedOrder } from './processors/processor'
import { MAX_ITEMS_TEXT, orders, type Order, type OrderHeader } from './resource'

export interface OrderSelection {
  customer?: string
  from: Date
  before?: Date
  exceptId?: number
}

function shortened(text: string): string {
  return text.length <= MAX_ITEMS_TEXT
    ? text
    : `${text.slice(0, text.lastIndexOf('\n', MAX_ITEMS_TEXT - 2))}\n…`
}

function unpriced(): Promise<never> {
  return Promise.reject(
    new Error('Save orders through orderService, which numbers, adds up and processes them.'),
  )
}

/** Orders with their lines. */
export class OrderRepository extends Repository<typeof orders> {
  constructor(dependencies: RepositoryDependencies) {
    super(orders, dependencies)
  }

  override async list(query?: Query): Promise<Listing<Order>> {
    const { rows, total } = await super.list(query)
    const ids = rows.map(({ id }) => id)
    const stored = await this.unitOfWork.read((db) => readLines(db, ids))
    const joined: (Order | null)[] = []
    for (const header of rows) joined.push(await this.join(header, stored.get(header.id)))
    return { rows: joined.filter((order) => order !== null), total }
  }

  override async find(id: number): Promise<Order | null> {
    const header = await super.find(id)
    return header && this.join(header, (await this.unitOfWork.read((db) => readLines(db, [id]))).get(id))
  }

  override get(id: number): Promise<Order> {
    return super.get(id) as Promise<Order>
  }

  override create(): Promise<never> {
    return unpriced()
  }

  override update(): Promise<never> {
    return unpriced()
  }

  /** Call it in the transaction that saves the order: a rollback then gives the number back. */
  nextNumber(): Promise<number> {
    return this.unitOfWork.run(async (db) => {
      const counter = await db.orderCounter.upsert({
        where: { id: 1 },
        create: { id: 1, last: 1 },
        update: { last: { increment: 1 } },
      })
      return counter.last
    })
  }

  save({ lines, ...priced }: PricedOrder, confirmation: string, previous: Order | null): Promise<Order> {
    const [from, to] = [previous && linesText(previous.lines), linesText(lines)]
    const values = { ...priced, confirmation, items: shortened(to) }
    // The history gets the lines in full, even where `items` is cut short.
    const options = { changes: from === to ? undefined : { items: { from, to } } }
    return this.unitOfWork.run(async (db) => {
      const header = await (previous
        ? this.write(previous.id, values, options)
        : this.insert(values, options))
      await replaceLines(db, header, lines)
      return { ...header, lines }
    })
  }

  /** Of the orders placed in a period. Customers match on their folded names. */
  async sumOfTotals({ customer, from, before, exceptId }: OrderSelection): Promise<string> {
    const where = {
      customerFolded: customer && fold(customer),
      createdAt: { gte: from, lt: before },
      id: { not: exceptId },
    }
    const { _sum } = await this.unitOfWork.read((db) => db.order.aggregate({ where, _sum: { total: true } }))
    return fromCents(_sum.total ?? 0n)
  }

  /** A save may commit between the two reads. The order is then read again, so its totals always fit its lines. */
  private async join(header: OrderHeader, stored: StoredLines | undefined): Promise<Order | null> {
    const changed =
      stored?.orderVersion !== header.version && (await super.find(header.id))?.version !== header.version
    return changed ? this.find(header.id) : { ...header, lines: stored?.lines ?? [] }
  }
}
