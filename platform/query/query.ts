import type { Field, Value, ValueOf } from '@/platform/resource/fields'
import type { Listable } from '@/platform/resource/resource'

const ORDER_OPERATORS = ['greaterthan', 'greaterthanequal', 'lessthan', 'lessthanequal'] as const
export const OPERATORS = ['equals', 'not', 'like', ...ORDER_OPERATORS] as const
export type Operator = (typeof OPERATORS)[number]

/** `field` is the field's key in its declaration, whatever it is called in URLs. */
export interface Filter {
  readonly field: string
  readonly operator: Operator
  readonly value: Value
}

export interface SortKey {
  readonly field: string
  readonly descending: boolean
}

/** What every way of asking for rows parses into, and all that the compiler reads. */
export interface Query {
  readonly filters: readonly Filter[]
  /** Words as typed, separated by single spaces. */
  readonly search: string
  readonly sort: readonly SortKey[]
  readonly skip: number
  /** Null when no size was asked for. */
  readonly take: number | 'all' | null
}

export interface Listing<Row> {
  rows: Row[]
  /** Matches before the window. */
  total: number
}

export const EMPTY_QUERY: Query = { filters: [], search: '', sort: [], skip: 0, take: null }

/** The keys of the fields that queries may name. */
export type QueryField<L extends Listable> = {
  [K in keyof L['fields'] & string]: L['fields'][K] extends { query: false } ? never : K
}[keyof L['fields'] & string]

export type OperatorFor<F extends Field> = 'text' extends F['kind'] ? Operator : Exclude<Operator, 'like'>

export type OperandFor<F extends Field, O extends Operator> = Field extends F
  ? Value
  : | NonNullable<ValueOf<F>>
    | (F extends { kind: 'money' } ? number : never)
    | (O extends 'equals' | 'not' ? null : never)

/** A kind of path segment, written `NAME` or `NAME-ARGUMENT`. */
export interface SegmentKind {
  /** Letters, digits and underscores. It takes precedence over a field of the same name. */
  name: string
  /** `argument` is decoded, and empty when there is none. Refuse one with a `bad-request` problem. */
  apply(query: Query, argument: string, listable: Listable): Query
}
