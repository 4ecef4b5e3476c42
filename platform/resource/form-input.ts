import type { Field } from './fields'
import type { Listable } from './resource'

const FLAGS = new Map(Object.entries({ on: true, true: true, 1: true, off: false, false: false, 0: false }))

/**
 * A whole form's strings as input for the create or patch schema, which reports whatever cannot be converted. A flag
 * that is absent is false, as browsers send nothing for an unticked box. Controls that are no field are left out.
 */
export function formInput(
  listable: Listable,
  form: FormData | URLSearchParams | Readonly<Record<string, unknown>>,
): Record<string, unknown> {
  const sent = new Map<string, unknown>(
    form instanceof FormData || form instanceof URLSearchParams ? form : Object.entries(form),
  )
  const input: Record<string, unknown> = {}
  for (const [name, field] of Object.entries(listable.fields)) {
    if (field.readOnly && name !== 'version') continue
    const value = sent.get(name)
    if (value !== undefined) input[name] = typeof value === 'string' ? fromControl(field, value) : value
    else if (field.kind === 'flag') input[name] = false
  }
  return input
}

function fromControl(field: Field, text: string): unknown {
  const trimmed = text.trim()
  switch (field.kind) {
    case 'text':
      // Browsers send every line break as CRLF, whatever the text held.
      return text.replaceAll('\r\n', '\n')
    case 'integer':
      return /^[+-]?\d+$/.test(trimmed) ? Number(trimmed) : trimmed
    case 'flag':
      return FLAGS.get(trimmed.toLowerCase()) ?? trimmed
    default:
      return trimmed
  }
}
