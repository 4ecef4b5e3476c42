import { readInstant, type Engine, type SqlValue } from '@/platform/database/sql-session'
import type { Column, ColumnType } from './table'

/** A value in the form that backups hold: the same whichever engine it came from, and exact in JSON. */
export type Neutral = string | number | boolean | null

type Stored = Exclude<SqlValue, null>
type Present = Exclude<Neutral, null>

const PRISMA_INSTANT = /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d:\d\d\.\d{3}(\+00:00)?$/

function neutralInstant(value: Stored): string {
  if (typeof value !== 'string') return new Date(Number(value)).toISOString()
  return PRISMA_INSTANT.test(value)
    ? `${value.slice(0, 10)}T${value.slice(11, 23)}Z`
    : readInstant(value).toISOString()
}

/** Plain digits, with no exponent and no zeros to spare. */
export function plainDecimal(text: string): string {
  const match = /^(-?)(\d+)\.?(\d*)(?:e([+-]?\d+))?$/.exec(text)
  if (!match) return text
  const [, sign = '', whole = '', fraction = '', exponent = '0'] = match
  const point = whole.length + Number(exponent)
  const digits = '0'.repeat(Math.max(0, -point)) + (whole + fraction).padEnd(point, '0')
  const before = digits.slice(0, Math.max(0, point)).replace(/^0+/, '') || '0'
  const after = digits.slice(Math.max(0, point)).replace(/0+$/, '')
  const plain = after ? `${before}.${after}` : before
  return plain === '0' ? plain : sign + plain
}

const TO_NEUTRAL: Record<ColumnType, (value: Stored) => Present> = {
  text: String,
  integer: (value) => (typeof value === 'number' ? value : String(value)),
  float: (value) => (Number.isFinite(Number(value)) ? Number(value) : String(value)),
  decimal: (value) => plainDecimal(String(value)),
  boolean: Boolean,
  instant: neutralInstant,
  // As text: parsing would round large numbers, and could not tell JSON's null from SQL's.
  json: String,
  bytes: (value) => Buffer.from(value as Uint8Array).toString('base64'),
}

const TO_STORED: Partial<Record<ColumnType, (value: Present, engine: Engine) => Stored>> = {
  integer: (value) => (typeof value === 'string' ? BigInt(value) : value),
  float: Number,
  instant: (value, engine) => (engine === 'sqlite' ? String(value).replace('Z', '+00:00') : value),
  bytes: (value) => Buffer.from(String(value), 'base64'),
}

export function neutralRows(columns: readonly Column[], rows: readonly SqlValue[][]): Neutral[][] {
  const converters = columns.map(({ type }) => TO_NEUTRAL[type])
  return rows.map((row) =>
    converters.map((convert, index) => {
      const value = row[index] ?? null
      return value === null ? null : convert(value)
    }),
  )
}

export function storedRows(
  columns: readonly Column[],
  rows: readonly Neutral[][],
  engine: Engine,
): SqlValue[][] {
  const converters = columns.map(({ type }) => TO_STORED[type])
  return rows.map((row) =>
    converters.map((convert, index) => {
      const value = row[index] ?? null
      return value === null || !convert ? value : convert(value, engine)
    }),
  )
}
