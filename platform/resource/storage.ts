import { readInstant, storedInstant, type Engine, type SqlValue } from '@/platform/database/sql-session'
import type { Field, Value } from './fields'
import { fold } from './fold'
import { fromCents, toCents } from './money'
import type { Listable, RecordOf } from './resource'

export function fieldOf(listable: Listable, name: string): Field {
  const field = Object.hasOwn(listable.fields, name) ? listable.fields[name] : undefined
  if (!field) throw new Error(`${listable.model} declares no field "${name}".`)
  return field
}

/** The column that holds a field's value. */
export function columnOf(listable: Listable, name: string): string {
  return fieldOf(listable, name).column ?? name
}

/** The column that a field is compared, searched and sorted on. */
export function comparedColumn(listable: Listable, name: string): string {
  return columnOf(listable, name) + (hasTwin(fieldOf(listable, name)) ? 'Folded' : '')
}

/** The columns that these fields are written to: a text field's is followed by its `…Folded` twin. */
export function storedColumns(listable: Listable, fieldNames: readonly string[]): string[] {
  return fieldNames.flatMap((name) => [
    ...new Set([columnOf(listable, name), comparedColumn(listable, name)]),
  ])
}

/** One row for `SqlSession.insertRows`, in the order of `storedColumns`. The values must have passed `checkValue`. */
export function toStored(
  listable: Listable,
  fieldNames: readonly string[],
  values: Readonly<Record<string, Value | undefined>>,
  engine: Engine,
): SqlValue[] {
  const row: SqlValue[] = []
  for (const name of fieldNames) {
    const field = fieldOf(listable, name)
    const value = values[name] ?? null
    if (hasTwin(field)) row.push(value)
    row.push(toCompared(field, value, engine))
  }
  return row
}

/** A value as it stands in its field's `comparedColumn`. */
export function toCompared(field: Field, value: Value, engine: Engine): SqlValue {
  if (value === null) return null
  switch (field.kind) {
    case 'text':
      return fold(String(value))
    case 'money':
      return toCents(String(value))
    case 'flag':
      return engine === 'sqlite' ? Number(value) : value
    case 'instant':
      return storedInstant(new Date(String(value)), engine)
    default:
      return value
  }
}

/** Checked values as the `data` of a Prisma write. Undefined ones are left out. */
export function toModelData(
  listable: Listable,
  values: Readonly<Record<string, Value | undefined>>,
): Record<string, Value | bigint | Date> {
  const data: Record<string, Value | bigint | Date> = {}
  for (const [name, value] of Object.entries(values)) {
    if (value === undefined) continue
    const field = fieldOf(listable, name)
    data[columnOf(listable, name)] = value
    if (value === null) data[comparedColumn(listable, name)] = null
    else if (field.kind === 'text') data[comparedColumn(listable, name)] = fold(String(value))
    else if (field.kind === 'money') data[columnOf(listable, name)] = toCents(String(value))
    else if (field.kind === 'instant') data[columnOf(listable, name)] = new Date(String(value))
  }
  return data
}

/** A column's value, from a `SqlSession` or from Prisma, as records carry it. */
export function fromStored(field: Field, value: unknown): Value {
  if (value === null || value === undefined) return null
  const stored = value as string | number | bigint | boolean | Date
  switch (field.kind) {
    case 'integer':
      return Number(stored)
    case 'money':
      return fromCents(
        typeof stored === 'number' || typeof stored === 'bigint' ? stored : BigInt(String(stored)),
      )
    case 'flag':
      return Number(stored) !== 0
    case 'instant':
      return (stored instanceof Date ? stored : readInstant(String(stored))).toISOString()
    default:
      // Prisma parses a JSON column, which a declaration can only call text.
      return typeof value === 'object' ? JSON.stringify(value) : String(stored)
  }
}

/** A row keyed by column, as a record. */
export function toRecord<L extends Listable>(
  listable: L,
  row: Readonly<Record<string, unknown>>,
): RecordOf<L> {
  const record: Record<string, Value> = {}
  for (const name in listable.fields) {
    const field = listable.fields[name] as Field
    record[name] = fromStored(field, row[field.column ?? name])
  }
  return record as RecordOf<L>
}

function hasTwin(field: Field): boolean {
  return field.kind === 'text' && !field.prefolded
}
