import type { Field, Value } from '@/platform/resource/fields'
import { checkValue, isCalendarDate, isStorable } from '@/platform/resource/values'
import { badQuery, checkLimit, QUERY_LIMITS } from './limits'

/** `null` inside any number of pairs of quotes. Each pair is one level of escape, so every text can be written. */
const NULL_WORD = /^('*)null\1$/i

/** A filter's value in its one canonical form. The field's own bounds do not apply: `priority > 0` is fair. */
export function checkOperand(field: Field, value: unknown): Value {
  if (value === null) return null
  if (field.kind === 'text' && typeof value === 'string') return checkWords(value)
  const unbounded = { ...field, required: true, default: undefined, min: undefined, max: undefined } as Field
  const checked = checkValue(unbounded, value)
  if ('error' in checked) throw badQuery(checked.error)
  return checked.value
}

export function checkWords(text: string): string {
  checkLimit(text.length, QUERY_LIMITS.valueLength, 'characters in a value or a search')
  if (!isStorable(text)) throw badQuery('A query may not contain NUL or broken Unicode characters.')
  return text
}

/** Text as the type of value that the field holds. Text that is no such value is left for `checkOperand` to refuse. */
export function typedOperand(field: Field, text: string): Value {
  const lower = text.toLowerCase()
  switch (field.kind) {
    case 'integer':
      return /^[+-]?\d+$/.test(text) ? Number(text) : text
    case 'flag':
      return lower === 'true' ? true : lower === 'false' ? false : text
    case 'choice':
      if (Object.hasOwn(field.options, text)) return text
      return Object.keys(field.options).find((option) => option.toLowerCase() === lower) ?? text
    case 'instant':
      return isCalendarDate(text) ? `${text}T00:00:00Z` : text
    default:
      return text
  }
}

/** Reads a value as URLs write it: `null` is the blank and `'null'` that word. */
export function readOperand(field: Field, text: string): Value {
  if (!NULL_WORD.test(text)) return typedOperand(field, text)
  return text.startsWith("'") ? typedOperand(field, text.slice(1, -1)) : null
}

export function writeOperand(value: Value): string {
  return typeof value === 'string' && NULL_WORD.test(value) ? `'${value}'` : String(value)
}
