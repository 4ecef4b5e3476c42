import { z } from 'zod'
import { COLUMN_TYPES } from '@/platform/copy/table'
import { Problem } from '@/platform/errors/problem'

export const FORMAT = 'freehold-backup'
/** Raise it when an older release could no longer read a new file. Files of every earlier version must still open. */
export const FORMAT_VERSION = 1
export const EXTENSION = '.jsonl.gz'

const shape = z.object({
  name: z.string(),
  columns: z.array(z.object({ name: z.string(), type: z.enum(COLUMN_TYPES) })).min(1),
})

/** Rows of one of the catalog's tables. */
const catalogRows = shape.extend({
  rows: z.array(z.array(z.union([z.string(), z.number(), z.boolean(), z.null()]))),
})

export const headerLine = z.object({
  format: z.literal(FORMAT),
  version: z.literal(FORMAT_VERSION),
  createdAt: z.iso.datetime(),
  /** Null in a backup of the catalog. */
  tenant: z.object({ id: z.uuid(), slug: z.string() }).nullable(),
  /** Tells which FREEHOLD_SECRET its credentials are encrypted with. Null when it holds no secrets. */
  secretId: z.string().nullable(),
  /** The engine that it was taken from, whose files the migrations' checksums are of. */
  engine: z.enum(['sqlite', 'postgres']),
  migrations: z.array(z.object({ name: z.string(), checksum: z.string() })),
  rows: z.int().nonnegative(),
  /** The tenant's own rows in the catalog: its settings, users and so on. */
  catalog: z.array(catalogRows),
})

export const tableLine = z.object({ table: shape, lastId: z.string().regex(/^\d+$/).nullable() })

export type Header = z.output<typeof headerLine>
export type TableLine = z.output<typeof tableLine>
export type CatalogRows = z.output<typeof catalogRows>

export function damaged(how: string, cause?: unknown): Problem {
  return new Problem('invalid', `The backup is damaged: ${how}. Nothing was changed.`, { cause })
}
