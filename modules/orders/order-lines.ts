import type { TenantDb } from '@/platform/database/unit-of-work'
import { Problem } from '@/platform/errors/problem'
import { fromCents, toCents } from '@/platform/resource/money'
import type { OrderHeader, OrderLine } from './resource'

const MAX_LINES_READ = 100_000

/** Within both engines' limits on a statement's parameters, so that Prisma does not split the query itself. */
const IDS_PER_QUERY = 500

export interface StoredLines {
  orderVersion: number
  lines: OrderLine[]
}

/** By order id. One order's lines come from one statement, so they are all of one version. */
export async function readLines(db: TenantDb, ids: readonly number[]): Promise<Map<number, StoredLines>> {
  const found = new Map<number, StoredLines>()
  let room = MAX_LINES_READ
  for (let start = 0; start < ids.length; start += IDS_PER_QUERY) {
    const rows = await db.orderLine.findMany({
      where: { orderId: { in: ids.slice(start, start + IDS_PER_QUERY) } },
      orderBy: [{ orderId: 'asc' }, { position: 'asc' }],
      take: room + 1,
    })
    if ((room -= rows.length) < 0) {
      const limit = MAX_LINES_READ.toLocaleString('en')
      throw new Problem('bad-request', `These orders have more than ${limit} lines. Ask for fewer at a time.`)
    }
    for (const { orderId, orderVersion, item, quantity, unitPrice } of rows) {
      const stored = found.get(orderId) ?? { orderVersion, lines: [] }
      stored.lines.push({ item, quantity, unitPrice: fromCents(unitPrice) })
      found.set(orderId, stored)
    }
  }
  return found
}

export async function replaceLines(
  db: TenantDb,
  { id: orderId, version: orderVersion }: OrderHeader,
  lines: readonly OrderLine[],
): Promise<void> {
  if (orderVersion > 1) await db.orderLine.deleteMany({ where: { orderId } })
  await db.orderLine.createMany({
    data: lines.map((line, position) => ({
      ...line,
      unitPrice: toCents(line.unitPrice),
      orderId,
      orderVersion,
      position,
    })),
  })
}

/** `2 × Widget at 150.00`, one line each. */
export function linesText(lines: readonly OrderLine[]): string {
  return lines.map(({ item, quantity, unitPrice }) => `${quantity} × ${item} at ${unitPrice}`).join('\n')
}
