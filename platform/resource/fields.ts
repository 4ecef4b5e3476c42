/** Field declarations are plain data, so they can be handed to components in the browser. */
interface Common {
  label: string
  /** May not be blank. A field with a default is never blank either. */
  required?: boolean
  /** The model's column, when it is not called as the field is. */
  column?: string
  /** The field's name in queries, or false to hide it from them. */
  query?: string | false
  /** Set by the server: shown and exported, never taken from input. */
  readOnly?: boolean
  /** False keeps the field out of the table's columns and gives it no index. */
  list?: boolean
}

export interface TextField extends Common {
  kind: 'text'
  /** In characters. */
  max: number
  multiline?: boolean
  search?: boolean
  unique?: boolean
  /** The column only ever holds folded text, so the model needs no `…Folded` twin for it. */
  prefolded?: boolean
}

export interface ChoiceField extends Common {
  kind: 'choice'
  /** Labels by stored value. */
  options: Readonly<Record<string, string>>
  /** The colours of their badges, by stored value. */
  tones?: Readonly<Record<string, 'neutral' | 'brand' | 'info' | 'success' | 'warning' | 'danger'>>
  default?: string
}

export interface IntegerField extends Common {
  kind: 'integer'
  min?: number
  max?: number
  default?: number
}

/** A string with two decimals in records, a `BigInt` of cents in the model. */
export interface MoneyField extends Common {
  kind: 'money'
}

export interface FlagField extends Common {
  kind: 'flag'
  default?: boolean
}

/** `YYYY-MM-DD` in records and, as a `String`, in the model, so no time zone can shift it. */
export interface DateField extends Common {
  kind: 'date'
}

/** An ISO 8601 string in records, a `DateTime` in the model. */
export interface InstantField extends Common {
  kind: 'instant'
}

export type Field = TextField | ChoiceField | IntegerField | MoneyField | FlagField | DateField | InstantField
export type Fields = Readonly<Record<string, Field>>

/** A value as records, the API and queries carry it. */
export type Value = string | number | boolean | null

type Present<F extends Field> = F extends { kind: 'choice'; options: infer Options }
  ? keyof Options & string
  : F extends { kind: 'integer' }
    ? number
    : F extends { kind: 'flag' }
      ? boolean
      : string

export type ValueOf<F extends Field> = F extends { required: true } | { default: Value }
  ? Present<F>
  : Present<F> | null

export function mayBeBlank(field: Field): boolean {
  return !field.required && !('default' in field)
}
