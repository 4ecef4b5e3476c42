import type { Fields, ValueOf } from './fields'

/** Anything that can be listed through the query model: a tenant's resource or a table of the catalog. */
export interface Listable<F extends Fields = Fields> {
  /** The Prisma model, which is also the table. */
  model: string
  fields: F
}

/** The one declaration that tables, forms, the API, import and export all read. */
export interface Resource<F extends Fields = Fields, Name extends string = string> extends Listable<F> {
  /** Plural and lower case. It names the URL, the feature and the controller. */
  name: Name
  label: { one: string; many: string }
  /** The field that stands for a record in headings and links. */
  titleField: string
}

const RECORD_FIELDS = {
  id: { kind: 'integer', label: 'ID', required: true, readOnly: true },
  version: { kind: 'integer', label: 'Version', required: true, readOnly: true, list: false },
  createdAt: { kind: 'instant', label: 'Created', required: true, readOnly: true, list: false },
  updatedAt: { kind: 'instant', label: 'Updated', required: true, readOnly: true },
} as const satisfies Fields

export type RecordOf<R extends Listable> = { -readonly [K in keyof R['fields']]: ValueOf<R['fields'][K]> }

/** Declares a resource, adding the fields that every record has. */
export function defineResource<const F extends Fields, const Name extends string>(
  resource: Resource<F, Name> & { titleField: keyof NoInfer<F> },
): Resource<F & typeof RECORD_FIELDS, Name> {
  const { id, ...stamps } = RECORD_FIELDS
  return { ...resource, fields: { id, ...resource.fields, ...stamps } }
}
