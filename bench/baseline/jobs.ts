import { PrismaBetterSqlite3 } from '@prisma/adapter-better-sqlite3'
import { PrismaClient } from '@/generated/tenant-sqlite/client'

let prisma: PrismaClient | undefined

/** The first page and the total, as an application with one database and no sign-in would get them. */
export async function listJobs(): Promise<{ data: object[]; total: number }> {
  prisma ??= new PrismaClient({ adapter: new PrismaBetterSqlite3({ url: process.env.DATABASE_FILE ?? '' }) })
  const omit = { nameFolded: true, customerFolded: true, notesFolded: true } as const
  const [rows, total] = await Promise.all([
    prisma.job.findMany({ omit, orderBy: { id: 'asc' }, take: 25 }),
    prisma.job.count(),
  ])
  const data = rows.map((job) => ({
    ...job,
    amount: job.amount === null ? null : (Number(job.amount) / 100).toFixed(2),
    createdAt: job.createdAt.toISOString(),
    updatedAt: job.updatedAt.toISOString(),
  }))
  return { data, total }
}
