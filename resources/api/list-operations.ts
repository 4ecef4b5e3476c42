import { z } from 'zod'
import type { Operation, Parameter } from '@/platform/api/operation'
import { badQuery, DEFAULT_PAGE_SIZE, QUERY_LIMITS } from '@/platform/query/limits'
import { nextPathQuery, parsePathQuery } from '@/platform/query/path-query'
import { OPERATORS, type OperandFor, type OperatorFor, type QueryField } from '@/platform/query/query'
import { nextQueryString, parseQueryString } from '@/platform/query/query-string'
import type { Resource } from '@/platform/resource/resource'
import { API_BASE } from '@/routes/api'
import { controllerOf, ruleFor, type Served } from './served'

export interface Page<Row> {
  data: Row[]
  total: number
  next: string | null
}

type NameOf<R extends Resource, K extends QueryField<R>> = R['fields'][K] extends {
  query: infer Name extends string
}
  ? Name
  : K

/** A list's query string, for the typed client. */
export type ListQuery<R extends Resource> = {
  page?: number
  pageSize?: number
  sort?: string
  q?: string
} & {
  [K in QueryField<R> as NameOf<R, K>]?: OperandFor<R['fields'][K], 'equals'>
} & {
  [K in QueryField<R> as `${NameOf<R, K>}[${OperatorFor<R['fields'][K]>}]`]?: OperandFor<
    R['fields'][K],
    'not'
  >
}

const WINDOW: Parameter[] = [
  { name: 'page', in: 'query', schema: { type: 'integer', minimum: 1, default: 1 } },
  {
    name: 'pageSize',
    in: 'query',
    schema: { type: 'integer', minimum: 1, maximum: QUERY_LIMITS.pageSize, default: DEFAULT_PAGE_SIZE },
  },
]

const EXPRESSION: Parameter = {
  name: 'expression',
  in: 'path',
  required: true,
  description:
    'Segments between slashes, which are sent unescaped: `FIELD-OPERATOR-VALUE`, `search-WORDS`, `sort-a,-b`, ' +
    '`sort-desc-a`, `skip-5`, `take-4`, `take-all`, `page-2`, `page-2-50`.',
  schema: { type: 'string' },
  example: 'sort-desc-id/take-5',
}

/** The parameters that choose and order rows, which lists and exports share. */
export function viewParameters({ fields }: Resource): Parameter[] {
  const text = { type: 'string' } as const
  const filters = Object.entries(fields).flatMap(([key, field]): Parameter[] => {
    if (field.query === false) return []
    const choices = field.kind === 'choice' ? Object.keys(field.options) : ['true', 'false']
    const schema = field.kind === 'choice' || field.kind === 'flag' ? { ...text, enum: choices } : text
    return [{ name: field.query ?? key, in: 'query', description: `${field.label} equals this.`, schema }]
  })
  return [
    { name: 'q', in: 'query', description: 'Words, each of which must occur.', schema: text },
    { name: 'sort', in: 'query', description: 'Fields between commas; `-` is descending.', schema: text },
    ...filters,
  ]
}

export function listOperations({ resource, row }: Served): Operation[] {
  const base = `/${resource.name}`
  const many = resource.label.many.toLowerCase()
  const rule = ruleFor(resource, 'list')
  const reply = z
    .object({
      data: z.array(row),
      total: z.int().describe('Matches before paging.'),
      next: z.string().nullable().describe('The path of the rows that follow, or null after the last.'),
    })
    .meta({ id: `${resource.model}Page` })
  return [
    {
      method: 'get',
      path: base,
      summary: `List ${many}`,
      description: `A filter may also be \`FIELD[OPERATOR]=VALUE\`, with ${OPERATORS.join(', ')}. \`null\` is the blank.`,
      rule,
      reply,
      openapi: { operationId: `${resource.name}.list`, parameters: [...WINDOW, ...viewParameters(resource)] },
      async handle(context, { search }): Promise<Page<unknown>> {
        const query = parseQueryString(resource, search)
        const { rows, total } = await controllerOf(context, resource).list(query)
        const next = nextQueryString(resource, query, total)
        return { data: rows, total, next: next && `${API_BASE}${base}?${next}` }
      },
    },
    {
      method: 'get',
      path: `${base}/q/{expression*}`,
      summary: `List ${many} by a path expression`,
      rule,
      reply,
      openapi: { operationId: `${resource.name}.query`, parameters: [EXPRESSION] },
      async handle(context, { path, search }): Promise<Page<unknown>> {
        if (search.size > 0)
          throw badQuery('A path expression takes no query string. Write a question mark as %3F.')
        const controller = controllerOf(context, resource)
        const query = parsePathQuery(resource, path.slice(`${base}/q/`.length), {
          segments: controller.segments,
        })
        const { rows, total } = await controller.list(query)
        const next = nextPathQuery(resource, query, total)
        return { data: rows, total, next: next && `${API_BASE}${base}/q/${next}` }
      },
    },
  ]
}
