import type { Field } from '@/platform/resource/fields'
import type { Listable } from '@/platform/resource/resource'
import { badQuery, quoted } from './limits'

/** Words that mean something else at the start of a segment or in a query string. */
const RESERVED = new Set(['skip', 'take', 'page', 'pagesize', 'sort', 'search', 'q'])

const keysByName = new WeakMap<Listable['fields'], Map<string, string>>()

function namesOf(listable: Listable): Map<string, string> {
  const known = keysByName.get(listable.fields)
  if (known) return known
  const names = new Map<string, string>()
  for (const [key, field] of Object.entries(listable.fields)) {
    if (field.query === false) continue
    const name = (field.query ?? key).toLowerCase()
    if (!/^\w+$/.test(name) || RESERVED.has(name) || names.has(name)) {
      throw new Error(
        `${listable.model}.${key} cannot be called "${name}" in queries. Set its "query" option.`,
      )
    }
    names.set(name, key)
  }
  keysByName.set(listable.fields, names)
  return names
}

/** The key of the field that URLs call `name`, in any letter case. */
export function fieldNamed(listable: Listable, name: string): string {
  return namesOf(listable).get(name.toLowerCase()) ?? unknownField(listable, name)
}

/** The field declared under `key`. A hidden one is refused exactly as an unknown one is. */
export function queryField(listable: Listable, key: string): Field {
  const field = Object.hasOwn(listable.fields, key) ? listable.fields[key] : undefined
  return field && field.query !== false ? field : unknownField(listable, key)
}

/** What URLs call the field declared under `key`. */
export function queryName(listable: Listable, key: string): string {
  return queryField(listable, key).query || key
}

function unknownField(listable: Listable, name: string): never {
  const names = [...namesOf(listable).values()].map((key) => queryName(listable, key))
  throw badQuery(`There is no field ${quoted(name)}. Use one of: ${names.join(', ')}.`)
}
