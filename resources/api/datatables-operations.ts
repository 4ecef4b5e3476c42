import { z } from 'zod'
import type { Operation } from '@/platform/api/operation'
import { isJson, mediaTypeOf, readJson, readText } from '@/platform/api/read-body'
import { Problem } from '@/platform/errors/problem'
import { answerDataTables } from '@/platform/query/datatables'
import { controllerOf, ruleFor, type Served } from './served'

const FORM = 'application/x-www-form-urlencoded'
const MULTIPART = 'multipart/form-data'

const rows = z
  .array(z.unknown())
  .describe('Objects where columns are named, else arrays in the order of `sColumns`.')
const common = { sColumns: z.string().optional(), error: z.string().optional() }

const reply = z
  .union([
    z.object({ draw: z.int(), recordsTotal: z.int(), recordsFiltered: z.int(), data: rows, ...common }),
    z.object({
      sEcho: z.int(),
      iTotalRecords: z.int(),
      iTotalDisplayRecords: z.int(),
      aaData: rows,
      ...common,
    }),
  ])
  .meta({ id: 'DataTablesReply' })

const EXAMPLE = { draw: 1, start: 0, length: 10 }

async function readRequest(request: Request, search: URLSearchParams): Promise<unknown> {
  if (isJson(request)) return readJson(request)
  const type = mediaTypeOf(request)
  const text = await readText(request)
  if (text === '' || type === FORM) return new URLSearchParams([...search, ...new URLSearchParams(text)])
  if (type !== MULTIPART) throw new Problem('unsupported-type', 'Send a form or JSON.')
  return new Response(text, { headers: request.headers }).formData().catch(() => {
    throw new Problem('bad-request', 'The form cannot be read.')
  })
}

export function dataTablesOperations({ resource }: Served): Operation[] {
  const shared = {
    path: `/${resource.name}/datatables`,
    description: "DataTables' server-side protocol, current or legacy. A bad query is a 200 with `error`.",
    rule: ruleFor(resource, 'list'),
    reply,
    async handle(context, { request, search }) {
      const input = request.method === 'POST' ? await readRequest(request, search) : search
      return answerDataTables(resource, input, (query) => controllerOf(context, resource).list(query))
    },
  } satisfies Partial<Operation>
  const body = { schema: { type: 'object' }, example: EXAMPLE } as const
  return [
    {
      ...shared,
      method: 'get',
      summary: 'Answer a DataTables query string',
      openapi: {
        parameters: [
          ...Object.entries(EXAMPLE).map(
            ([name, example]) => ({ name, in: 'query', schema: { type: 'integer' }, example }) as const,
          ),
          { name: 'search[value]', in: 'query', schema: { type: 'string' } },
        ],
      },
    },
    {
      ...shared,
      method: 'post',
      summary: 'Answer a DataTables form or JSON body',
      idempotent: false,
      openapi: { requestBody: { content: { 'application/json': body, [FORM]: body } } },
    },
  ]
}
