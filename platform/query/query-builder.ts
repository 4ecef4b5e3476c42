import type { Listable } from '@/platform/resource/resource'
import { formatPathQuery } from './path-query'
import {
  EMPTY_QUERY,
  type OperandFor,
  type OperatorFor,
  type Query,
  type QueryField,
  type SegmentKind,
} from './query'
import { withFilter, withPage, withSearch, withSkip, withSort, withTake } from './refine'
import { PATH_PAGE_SIZE } from './segment-kinds'

/** The typed generator. Each step gives a new builder; `query` is the result and `toPath()` its expression. */
export class QueryBuilder<L extends Listable> {
  constructor(
    private readonly listable: L,
    readonly query: Query,
  ) {}

  where<K extends QueryField<L>, O extends OperatorFor<L['fields'][K]>>(
    field: K,
    operator: O,
    value: OperandFor<L['fields'][K], O>,
  ): QueryBuilder<L> {
    return this.next(withFilter(this.listable, this.query, field, operator, value))
  }

  search(words: string): QueryBuilder<L> {
    return this.next(withSearch(this.query, words))
  }

  sort(field: QueryField<L>, direction: 'asc' | 'desc' = 'asc'): QueryBuilder<L> {
    return this.next(withSort(this.listable, this.query, field, direction === 'desc'))
  }

  skip(count: number): QueryBuilder<L> {
    return this.next(withSkip(this.query, count))
  }

  take(count: number | 'all'): QueryBuilder<L> {
    return this.next(withTake(this.query, count))
  }

  page(page: number, size: number = PATH_PAGE_SIZE): QueryBuilder<L> {
    return this.next(withPage(this.query, page, size))
  }

  /** Applies a team's own kind of segment. The expression spells out what it stands for. */
  segment(kind: SegmentKind, argument = ''): QueryBuilder<L> {
    return this.next(kind.apply(this.query, argument, this.listable))
  }

  toPath(): string {
    return formatPathQuery(this.listable, this.query)
  }

  private next(query: Query): QueryBuilder<L> {
    return new QueryBuilder(this.listable, query)
  }
}

export function queryFor<L extends Listable>(listable: L, from: Query = EMPTY_QUERY): QueryBuilder<L> {
  return new QueryBuilder(listable, from)
}
