import type { Field, Value } from '@/platform/resource/fields'
import type { RecordOf, Resource } from '@/platform/resource/resource'

/** A record of any resource. */
export type AnyRecord = Record<string, Value> & { id: number; version: number }

export type Stored<R extends Resource> = RecordOf<R> & AnyRecord

export function titleOf(resource: Resource, record: AnyRecord): string {
  return String(record[resource.titleField] ?? `${resource.label.one} ${record.id}`)
}

/** The labels as they stand inside a sentence. */
export function nouns({ label }: Resource): Resource['label'] {
  return { one: label.one.toLowerCase(), many: label.many.toLowerCase() }
}

export function editableFields({ fields }: Resource): [string, Field][] {
  return Object.entries(fields).filter(([, field]) => !field.readOnly)
}
