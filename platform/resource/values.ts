import type { Field, IntegerField, TextField, Value } from './fields'
import { fold } from './fold'
import { fromCents, isAmount, MAX_MONEY, toCents } from './money'

export type Checked = { value: Value } | { error: string }

export const MIN_INTEGER = -2_147_483_648
export const MAX_INTEGER = 2_147_483_647

/** PostgreSQL refuses an index entry past about 2,700 bytes, and folding can lengthen text many times over. */
const MAX_INDEXED_BYTES = 2_000

/** The most that one UTF-16 unit can grow to when folded (U+FDFA). */
const MAX_FOLDED_BYTES_PER_UNIT = 33
const MAX_CENTS = toCents(MAX_MONEY)
const DAYS_IN_MONTH = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31]
const INSTANT = /^(\d{4}-\d\d-\d\d)T([01]\d|2[0-3]):[0-5]\d(:[0-5]\d(\.\d{1,3})?)?(Z|[+-]\d\d:\d\d)$/i
const encoder = new TextEncoder()

/**
 * The one validation of a field. Blank input becomes the default or null. Integers must be numbers and flags
 * booleans; money may be a string or a number.
 */
export function checkValue(field: Field, input: unknown): Checked {
  if (input === undefined || input === null || (typeof input === 'string' && input.trim() === '')) {
    if ('default' in field && field.default !== undefined) return { value: field.default }
    return field.required ? { error: `${field.label} is required.` } : { value: null }
  }
  switch (field.kind) {
    case 'text':
      return checkText(field, input)
    case 'choice':
      return typeof input === 'string' && Object.hasOwn(field.options, input)
        ? { value: input }
        : refuse(field, `be one of: ${Object.keys(field.options).join(', ')}`)
    case 'integer':
      return checkInteger(field, input)
    case 'money':
      return checkMoney(field, input)
    case 'flag':
      return typeof input === 'boolean' ? { value: input } : refuse(field, 'be true or false')
    case 'date':
      return typeof input === 'string' && isCalendarDate(input)
        ? { value: input }
        : refuse(field, 'be a real date, written YYYY-MM-DD')
    case 'instant':
      return checkInstant(field, input)
  }
}

/** False for text holding NUL or half a surrogate pair, which the engines would refuse or alter. */
export function isStorable(text: string): boolean {
  return !text.includes('\0') && !/\p{Surrogate}/u.test(text)
}

export function isCalendarDate(text: string): boolean {
  if (!/^\d{4}-\d\d-\d\d$/.test(text)) return false
  const year = Number(text.slice(0, 4))
  const month = Number(text.slice(5, 7))
  const day = Number(text.slice(8))
  const leapDay = month === 2 && year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 1 : 0
  return year >= 1 && day >= 1 && day <= (DAYS_IN_MONTH[month - 1] ?? 0) + leapDay
}

function refuse(field: Field, expectation: string): Checked {
  return { error: `${field.label} must ${expectation}.` }
}

function checkText(field: TextField, input: unknown): Checked {
  if (typeof input !== 'string') return refuse(field, 'be text')
  if (input.length > field.max && (input.length > field.max * 2 || [...input].length > field.max)) {
    return refuse(field, `be at most ${field.max.toLocaleString('en')} characters`)
  }
  if (!isStorable(input)) return refuse(field, 'not contain NUL or broken Unicode characters')
  if ((field.list !== false || field.unique) && overflowsIndex(input)) {
    const limit = MAX_INDEXED_BYTES.toLocaleString('en')
    return refuse(field, `be shorter: the form in which it is sorted may take at most ${limit} bytes`)
  }
  return { value: input }
}

function overflowsIndex(text: string): boolean {
  if (text.length * MAX_FOLDED_BYTES_PER_UNIT <= MAX_INDEXED_BYTES) return false
  if (/^[ -~]*$/.test(text)) return text.length > MAX_INDEXED_BYTES
  return encoder.encode(fold(text)).length > MAX_INDEXED_BYTES
}

function checkInteger(field: IntegerField, input: unknown): Checked {
  const min = Math.max(field.min ?? MIN_INTEGER, MIN_INTEGER)
  const max = Math.min(field.max ?? MAX_INTEGER, MAX_INTEGER)
  return typeof input === 'number' && Number.isInteger(input) && input >= min && input <= max
    ? { value: input === 0 ? 0 : input }
    : refuse(field, `be a whole number from ${min.toLocaleString('en')} to ${max.toLocaleString('en')}`)
}

function checkMoney(field: Field, input: unknown): Checked {
  const text = typeof input === 'number' ? String(input) : typeof input === 'string' ? input.trim() : ''
  if (!isAmount(text)) return refuse(field, 'be a number with at most two decimals, such as 1250.50')
  // The length is checked first because parsing a huge BigInt is slow.
  const cents = text.length <= 40 ? toCents(text) : null
  return cents !== null && cents <= MAX_CENTS && cents >= -MAX_CENTS
    ? { value: fromCents(cents) }
    : refuse(field, `be from -${MAX_MONEY} to ${MAX_MONEY}`)
}

function checkInstant(field: Field, input: unknown): Checked {
  const parts = typeof input === 'string' ? INSTANT.exec(input) : null
  const iso = parts && isCalendarDate(parts[1] ?? '') ? new Date(parts[0].toUpperCase()).toJSON() : null
  return iso && isCalendarDate(iso.slice(0, 10))
    ? { value: iso }
    : refuse(field, 'be a time with its zone, such as 2027-01-31T09:30:00Z')
}
