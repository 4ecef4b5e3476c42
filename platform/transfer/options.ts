import { z } from 'zod'
import type { SqlSession } from '@/platform/database/sql-session'
import type { Value } from '@/platform/resource/fields'
import type { Source } from './read/table'

/** What a user may say about a file. Each is also the answer to a `Question`. */
export const readOptionsSchema = z.object({
  /** A field's name, or null to ignore the column, by column index from 0. Other columns go by their header. */
  mapping: z.record(z.string().regex(/^\d+$/), z.string().nullable()).optional(),
  dateOrder: z.enum(['dmy', 'mdy']).optional(),
  decimal: z.enum(['.', ',']).optional(),
  encoding: z.string().min(1).max(40).optional(),
  sheet: z.string().min(1).max(200).optional(),
  /** The header's row number, or 0 for a file without one. */
  headerRow: z.number().int().min(0).optional(),
  totals: z.enum(['skip', 'import']).optional(),
})

export type ReadOptions = z.infer<typeof readOptionsSchema>

export interface ImportProgress {
  phase: 'checking' | 'writing'
  rows: number
  /** How much of this phase is done, from 0 to 1. */
  fraction: number
}

export interface ImportResult {
  /** In a dry run, how many records would be. */
  imported: number
  dryRun: boolean
  ignoredColumns: string[]
  /** What was assumed or left out, in words for the user. */
  notices: string[]
  source: Source
}

export interface ImportOptions extends ReadOptions {
  dryRun?: boolean
  /** Where checked rows wait to be written. The system's temporary folder by default. */
  directory?: string
  signal?: AbortSignal
  onProgress?: (progress: ImportProgress) => void
  /** A tenant's own rule, given each valid row. It refuses one by throwing an `invalid` problem. */
  check?: (values: Readonly<Record<string, Value>>) => void | Promise<void>
  /** Writes something more in the import's own transaction. If it throws, nothing is imported. */
  beforeCommit?: (session: SqlSession, result: ImportResult) => Promise<void>
}
