import { quoteName, type Engine, type SqlValue } from '@/platform/database/sql-session'
import { mayBeBlank, type Field } from '@/platform/resource/fields'
import { fold } from '@/platform/resource/fold'
import type { Listable } from '@/platform/resource/resource'
import { searchedColumns, searchedText, searchIndexName } from '@/platform/resource/search-index'
import { columnOf, comparedColumn, toCompared } from '@/platform/resource/storage'
import { queryField } from './field-names'
import type { Filter, Query } from './query'
import { searchWords } from './refine'

export interface Statement {
  /** With `$1`, `$2`, … on both engines. No value is ever part of the text. */
  sql: string
  parameters: SqlValue[]
}

/** Columns and the values that they must hold, whatever the query says. They need not be declared fields. */
export type Scope = Readonly<Record<string, string | number | boolean | null>>

export interface ClauseOptions {
  scope?: Scope
  /** The unique column that settles ties. `id` unless given. */
  key?: string
  /** The table has its derived structures, in a database that already orders text by code point. */
  derived?: boolean
}

/**
 * `narrow` finds rows through the trigram index. `walk` reads them in the order of the sort until the window is
 * full. `plain` leaves the choice to the engine. All three match the same rows.
 */
export type Access = 'plain' | 'narrow' | 'walk'

interface OrderKey {
  column: string
  descending: boolean
  collation: string
  blanks: boolean
}

const COMPARISONS = { greaterthan: '>', greaterthanequal: '>=', lessthan: '<', lessthanequal: '<=' }
const TRIGRAMS_PER_TERM = 24

/** The one compiler: a query's clauses for either engine, and the parameters that those asked for so far use. */
export class SqlClauses {
  readonly parameters: SqlValue[] = []
  readonly table: string
  readonly key: string
  private readonly words: string[]
  private readonly orderKeys: OrderKey[]

  constructor(
    private readonly listable: Listable,
    private readonly query: Query,
    private readonly engine: Engine,
    private readonly options: ClauseOptions = {},
  ) {
    this.table = quoteName(listable.model)
    this.key = quoteName(options.key ?? listable.fields.id?.column ?? 'id')
    this.words = searchWords(query.search)
    this.orderKeys = this.readOrder()
  }

  bind(value: SqlValue): string {
    return `$${this.parameters.push(value)}`
  }

  statement(sql: string): Statement {
    return { sql, parameters: this.parameters }
  }

  columns(prefix = '', names: readonly string[] = Object.keys(this.listable.fields)): string {
    const columns = new Set(names.map((name) => columnOf(this.listable, name)))
    return [...columns].map((column) => prefix + quoteName(column)).join(', ')
  }

  /** The key and the columns that `order` reads. */
  orderColumns(): string {
    return this.orderKeys.map(({ column }) => column).join(', ')
  }

  order(prefix = '', reversed = false): string {
    const keys = this.orderKeys.map(({ column, descending, collation, blanks }) => {
      const placement = blanks ? (reversed ? ' NULLS FIRST' : ' NULLS LAST') : ''
      return `${prefix}${column}${collation} ${descending === reversed ? 'ASC' : 'DESC'}${placement}`
    })
    return `ORDER BY ${keys.join(', ')}`
  }

  /** SQLite prepares a statement afresh on every run when its limit is a bare parameter, hence the cast. */
  window(limit: number, offset: number): string {
    return `LIMIT CAST(${this.bind(limit)} AS bigint) OFFSET ${this.bind(offset)}`
  }

  canNarrow(): boolean {
    return this.trigramTerms().length > 0
  }

  /** Empty when every row matches. */
  where(access: Access = 'plain'): string {
    const conditions = [
      ...Object.entries(this.options.scope ?? {}).map(([column, value]) =>
        value === null ? `${quoteName(column)} IS NULL` : `${quoteName(column)} = ${this.bind(value)}`,
      ),
      ...(access === 'narrow' ? this.trigramConditions() : []),
      ...this.query.filters.map((filter) => this.filterCondition(filter, access)),
      ...this.words.map((word) => this.wordCondition(word)),
    ]
    return conditions.length === 0 ? '' : `WHERE ${conditions.join(' AND ')}`
  }

  private readOrder(): OrderKey[] {
    const keys: OrderKey[] = []
    for (const { field: name, descending } of this.query.sort) {
      const field = queryField(this.listable, name)
      const column = quoteName(comparedColumn(this.listable, name))
      if (keys.some((key) => key.column === column)) continue
      keys.push({ column, descending, collation: this.collation(field), blanks: mayBeBlank(field) })
      if (column === this.key) return keys
    }
    const declared = Object.entries(this.listable.fields).find(
      ([name, field]) => quoteName(field.column ?? name) === this.key,
    )
    const collation = declared ? this.collation(declared[1]) : ''
    return [
      ...keys,
      { column: this.key, descending: this.query.sort.at(-1)?.descending ?? false, collation, blanks: false },
    ]
  }

  private collation({ kind }: Field): string {
    const isText = kind === 'text' || kind === 'choice' || kind === 'date'
    return isText && this.engine === 'postgres' && !this.options.derived ? ' COLLATE "C"' : ''
  }

  private filterCondition({ field: name, operator, value }: Filter, access: Access): string {
    const field = queryField(this.listable, name)
    const column = quoteName(comparedColumn(this.listable, name))
    const operand = (this.shunsIndex(column, access) ? '+' : '') + column
    if (value === null) return `${operand} ${operator === 'not' ? 'IS NOT NULL' : 'IS NULL'}`
    const parameter = this.bind(toCompared(field, value, this.engine))
    switch (operator) {
      case 'equals':
        return `${operand} = ${parameter}`
      case 'not':
        return `(${column} <> ${parameter}${mayBeBlank(field) ? ` OR ${column} IS NULL` : ''})`
      case 'like':
        return this.contains(column, parameter)
      default:
        return `${operand}${this.collation(field)} ${COMPARISONS[operator]} ${parameter}`
    }
  }

  /** SQLite has no statistics here and prefers a filter's index to any other. A unary plus hides it. */
  private shunsIndex(column: string, access: Access): boolean {
    if (this.engine !== 'sqlite' || access === 'plain' || column === this.key) return false
    const leading = this.orderKeys[0]?.column
    return access === 'narrow' ? this.canNarrow() : leading !== this.key && leading !== column
  }

  private wordCondition(word: string): string {
    const columns = searchedColumns(this.listable)
    if (columns.length === 0) return '1 = 0'
    const parameter = this.bind(word)
    return `(${columns.map((column) => this.contains(column, parameter)).join(' OR ')})`
  }

  private contains(column: string, parameter: string): string {
    return `${this.engine === 'sqlite' ? 'instr' : 'strpos'}(${column}, ${parameter}) > 0`
  }

  /** Text that every match holds in some searched column, where it is long enough to have a trigram. */
  private trigramTerms(): string[] {
    if (!this.options.derived || searchedColumns(this.listable).length === 0) return []
    const contained = this.query.filters.flatMap(({ field: name, operator, value }) => {
      const field = queryField(this.listable, name)
      return operator === 'like' && field.kind === 'text' && field.search ? [fold(String(value))] : []
    })
    return [...this.words, ...contained].filter((term) => [...term].length >= 3)
  }

  private trigramConditions(): string[] {
    const terms = this.trigramTerms()
    if (this.engine === 'postgres') {
      const patterns = terms.map((term) => `%${term.replace(/[\\%_]/g, '\\$&')}%`)
      return patterns.map((pattern) => `${searchedText(this.listable)} LIKE ${this.bind(pattern)}`)
    }
    if (terms.length === 0) return []
    const index = quoteName(searchIndexName(this.listable))
    const match = [...new Set(terms.flatMap(trigramsOf))].map(quoteName).join(' ')
    return [`${this.key} IN (SELECT rowid FROM ${index} WHERE ${index} MATCH ${this.bind(match)})`]
  }
}

function trigramsOf(term: string): string[] {
  const points = [...term].slice(0, TRIGRAMS_PER_TERM + 2)
  return points.slice(2).map((_, at) => points.slice(at, at + 3).join(''))
}
