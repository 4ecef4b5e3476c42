import type { Field, Value } from '@/platform/resource/fields'
import { formInput } from '@/platform/resource/form-input'
import type { Resource } from '@/platform/resource/resource'
import { editableFields, type AnyRecord } from './record'

/** What a form starts from. */
export interface Draft {
  /** The record that a save would replace. */
  base?: AnyRecord
  values: Record<string, Value>
  /** The fields that someone else changed since the draft before. `contested` ones the user changed too, differently. */
  theirs: { name: string; field: Field; contested: boolean }[]
}

const same = (a: Value = null, b: Value = null): boolean => String(a ?? '') === String(b ?? '')

export function startDraft(resource: Resource, base?: AnyRecord): Draft {
  const defaults = editableFields(resource).map(
    ([name, field]) => [name, ('default' in field ? field.default : null) ?? null] as const,
  )
  return { base, values: base ?? Object.fromEntries(defaults), theirs: [] }
}

/** Moves a draft onto a newer record: a field keeps what was typed if the user changed it, else takes the newer value. */
export function rebase(
  resource: Resource,
  base: AnyRecord,
  typed: Record<string, string>,
  current: AnyRecord,
): Draft {
  const mine = formInput(resource, typed) as Record<string, Value>
  const draft: Draft = { base: current, values: { ...current }, theirs: [] }
  for (const [name, field] of editableFields(resource)) {
    const edited = name in mine && !same(mine[name], base[name])
    if (edited) draft.values[name] = mine[name] ?? null
    if (!same(current[name], base[name])) {
      draft.theirs.push({ name, field, contested: edited && !same(mine[name], current[name]) })
    }
  }
  return draft
}
