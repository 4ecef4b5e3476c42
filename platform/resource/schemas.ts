import { z } from 'zod'
import { mayBeBlank, type Field, type Value, type ValueOf } from './fields'
import { MAX_MONEY } from './money'
import type { Listable, RecordOf } from './resource'
import { checkValue, MAX_INTEGER, MIN_INTEGER } from './values'

type Writable<L extends Listable> = {
  [K in keyof L['fields']]: L['fields'][K] extends { readOnly: true } ? never : K
}[keyof L['fields']]

type Demanded<L extends Listable> = {
  [K in Writable<L>]: L['fields'][K] extends { default: Value }
    ? never
    : L['fields'][K] extends { required: true }
      ? K
      : never
}[Writable<L>]

type Accepted<F extends Field> = ValueOf<F> | (F extends { kind: 'money' } ? number : never)

/** Values for any of a record's fields, the read-only ones too. */
export type ValuesOf<L extends Listable> = { -readonly [K in keyof L['fields']]?: Accepted<L['fields'][K]> }
export type InputOf<L extends Listable> = Pick<ValuesOf<L>, Writable<L>> &
  Required<Pick<ValuesOf<L>, Demanded<L>>>
export type PatchOf<L extends Listable> = Pick<ValuesOf<L>, Writable<L>> & { version?: number }

/** Stays an object schema, so that a module can `extend` it. */
type ObjectSchema<T> = z.ZodObject<{ [K in keyof T]-?: MemberSchema<T[K]> }, z.core.$strict>
type MemberSchema<T> = undefined extends T ? z.ZodOptional<z.ZodType<T, T>> : z.ZodType<T, T>

export interface Schemas<L extends Listable> {
  create: ObjectSchema<InputOf<L>>
  patch: ObjectSchema<PatchOf<L>>
  record: ObjectSchema<RecordOf<L>>
}

const VERSION: Field = { kind: 'integer', label: 'Version', min: 1, required: true }
const NOT_AN_OBJECT = {
  error: (issue: z.core.$ZodRawIssue) =>
    issue.code === 'invalid_type' ? 'Send an object of fields.' : undefined,
}
const built = new WeakMap<Listable, unknown>()

/** Unknown keys are errors. Read-only ones parse to undefined, so a record that was read can be sent back. */
export function schemasOf<L extends Listable>(listable: L): Schemas<L> {
  if (built.has(listable)) return built.get(listable) as Schemas<L>
  const shape = (member: (field: Field) => z.ZodType): Record<string, z.ZodType> =>
    Object.fromEntries(Object.entries(listable.fields).map(([name, field]) => [name, member(field)]))
  const create = shape((field) => {
    if (field.readOnly) return ignored(field)
    const schema = fieldSchema(field)
    return 'default' in field
      ? schema.optional().meta({ default: field.default })
      : field.required
        ? schema
        : schema.optional()
  })
  const patch = shape((field) => (field.readOnly ? ignored(field) : fieldSchema(field).optional()))
  patch.version = fieldSchema(VERSION)
    .optional()
    .meta({ description: 'The change is refused if the record is no longer at this version.' })
  const schemas: unknown = {
    create: z.strictObject(create, NOT_AN_OBJECT),
    patch: z.strictObject(patch, NOT_AN_OBJECT),
    record: z.strictObject(shape(heldValue)),
  }
  built.set(listable, schemas)
  return schemas as Schemas<L>
}

/** `checkValue` as a zod schema that documents itself, for input that goes beyond a resource's fields. */
export function fieldSchema<const F extends Field>(field: F): z.ZodType<ValueOf<F>, Accepted<F>> {
  const schema = z.unknown().transform((input, context) => {
    const checked = checkValue(field, input)
    if ('value' in checked) return checked.value
    context.addIssue({ code: 'custom', message: checked.error })
    return z.NEVER
  })
  return schema.meta(describe(field, 'input')) as unknown as z.ZodType<ValueOf<F>, Accepted<F>>
}

function ignored(field: Field): z.ZodType {
  const dropped = z.unknown().transform(() => undefined)
  return dropped.meta({ ...describe(field, 'output'), readOnly: true }).optional()
}

function heldValue(field: Field): z.ZodType {
  const schema = z.unknown().refine((value) => {
    const checked = checkValue(field, value)
    return 'value' in checked && checked.value === value
  }, `This is not a value of ${field.label}.`)
  return schema.meta({ ...describe(field, 'output'), ...(field.readOnly && { readOnly: true }) })
}

function describe(field: Field, direction: 'input' | 'output'): z.core.GlobalMeta {
  const blank = mayBeBlank(field)
  const typed = (...types: string[]): z.core.GlobalMeta => {
    const all = blank ? [...types, 'null'] : types
    return { title: field.label, type: all.length === 1 ? all[0] : all }
  }
  switch (field.kind) {
    case 'text':
      return { ...typed('string'), maxLength: field.max, ...(field.required && { minLength: 1 }) }
    case 'choice':
      return { ...typed('string'), enum: [...Object.keys(field.options), ...(blank ? [null] : [])] }
    case 'integer':
      return { ...typed('integer'), minimum: field.min ?? MIN_INTEGER, maximum: field.max ?? MAX_INTEGER }
    case 'money':
      return {
        ...(direction === 'input'
          ? typed('string', 'number')
          : { ...typed('string'), pattern: '^-?\\d+\\.\\d\\d$' }),
        description: `Exact, with at most two decimals, from -${MAX_MONEY} to ${MAX_MONEY}.`,
        examples: ['1250.50'],
      }
    case 'flag':
      return typed('boolean')
    case 'date':
      return { ...typed('string'), format: 'date' }
    case 'instant':
      return { ...typed('string'), format: 'date-time' }
  }
}
