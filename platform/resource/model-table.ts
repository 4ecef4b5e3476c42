import type { TenantDb } from '@/platform/database/unit-of-work'
import { invalidField } from '@/platform/errors/problem'
import type { Resource } from './resource'
import { comparedColumn } from './storage'

type Row = Record<string, unknown>

/** The part of a Prisma model's client that is the same for every resource. */
export interface ModelTable {
  findUnique(args: { where: { id: number } }): Promise<Row | null>
  create(args: { data: Row }): Promise<Row>
  update(args: { where: { id: number }; data: Row }): Promise<Row>
  deleteMany(args: { where: { id: number } }): Promise<unknown>
}

export function modelTable(db: TenantDb, { model }: Resource): ModelTable {
  const tables = db as unknown as Record<string, ModelTable | undefined>
  const table = tables[model.charAt(0).toLowerCase() + model.slice(1)]
  if (!table) throw new Error(`There is no Prisma model ${model}. Add it and generate the client again.`)
  return table
}

interface PrismaFailure {
  code?: string
  meta?: { driverAdapterError?: { cause?: { constraint?: { fields?: string[]; index?: string } } } }
}

/** Turns a broken constraint into an error on its field, and gives any other error back as it is. */
export function explainWriteError(resource: Resource, error: unknown): unknown {
  const { code, meta } = (error ?? {}) as PrismaFailure
  if (code !== 'P2002') return error
  const constraint = meta?.driverAdapterError?.cause?.constraint
  const named = `_${[...(constraint?.fields ?? []), constraint?.index ?? ''].join('_').replaceAll('"', '')}_`
  const taken = Object.entries(resource.fields).find(([name]) =>
    named.includes(`_${comparedColumn(resource, name)}_`),
  )
  if (!taken) return error
  const [name, { label }] = taken
  return invalidField(
    name,
    `Another ${resource.label.one.toLowerCase()} has this ${label.toLowerCase()}. Use a different one.`,
  )
}
