import type { Listable } from '@/platform/resource/resource'
import { fieldNamed } from './field-names'
import { QUERY_LIMITS, wholeNumber } from './limits'
import type { Query, SegmentKind } from './query'
import { withPage, withSearch, withSkip, withSort, withTake } from './refine'

/** The size of `page-N`. */
export const PATH_PAGE_SIZE = 10

/** Adds keys written `a,-b`, where `-` means descending. */
export function withSortList(listable: Listable, query: Query, list: string): Query {
  return list.split(',').reduce((sorted, key) => {
    const descending = key.startsWith('-')
    return withSort(listable, sorted, fieldNamed(listable, descending ? key.slice(1) : key), descending)
  }, query)
}

/** Text up to the first hyphen, and what follows it if there is one. */
export function splitAtHyphen(text: string): [string, string | undefined] {
  const at = text.indexOf('-')
  return at < 0 ? [text, undefined] : [text.slice(0, at), text.slice(at + 1)]
}

export const BUILT_IN_SEGMENTS: readonly SegmentKind[] = [
  {
    name: 'skip',
    apply: (query, count) => withSkip(query, wholeNumber(count, 'The number to skip', 0, QUERY_LIMITS.skip)),
  },
  {
    name: 'take',
    apply: (query, count) =>
      count.toLowerCase() === 'all'
        ? withTake(query, 'all')
        : withTake(query, wholeNumber(count, 'The number to take', 0, QUERY_LIMITS.rows)),
  },
  {
    name: 'page',
    apply(query, argument) {
      const [page, size = String(PATH_PAGE_SIZE)] = splitAtHyphen(argument)
      return withPage(
        query,
        wholeNumber(page, 'The page', 1, QUERY_LIMITS.skip + 1),
        wholeNumber(size, 'The page size', 1, QUERY_LIMITS.rows),
      )
    },
  },
  {
    name: 'sort',
    apply: (query, keys, listable) => withSortList(listable, query, keys.replace(/^desc-/i, '-')),
  },
  { name: 'search', apply: withSearch },
]
