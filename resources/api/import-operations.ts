import { IDEMPOTENCY_KEY, idempotencyKey, REPLAYED } from '@/platform/api/idempotency'
import type { Call, Operation } from '@/platform/api/operation'
import { problemSchema } from '@/platform/api/problem-body'
import { jsonReply } from '@/platform/api/replies'
import type { TenantContext } from '@/platform/guard/tenant-context'
import type { Resource } from '@/platform/resource/resource'
import type { ImportOptions } from '@/platform/transfer/options'
import { FILE, NDJSON_TYPE, XLSX_TYPE } from './file-types'
import { importOnce, type Imported } from './import-once'
import { importQuery, importRefusal, importReply, previewQuery, previewReply } from './import-schemas'
import { progressReply, type Watched } from './progress-reply'
import { receiveUpload } from './receive-upload'
import { controllerOf, ruleFor, type Served } from './served'

type ImportCall = Call<unknown, ImportOptions>

const requestBody = {
  required: true,
  description: 'A CSV, TSV or xlsx file. Its format is told from its content.',
  content: { 'application/octet-stream': FILE, 'text/csv': FILE, [XLSX_TYPE]: FILE },
}

const refused = {
  description: 'Rows are at fault, or the file leaves a question open. Nothing was written.',
  content: {
    'application/problem+json': { schema: problemSchema.extend(importRefusal).meta({ id: 'ImportRefusal' }) },
  },
}

async function answerImport(
  context: TenantContext,
  resource: Resource,
  { request, query }: ImportCall,
): Promise<Response> {
  const key = idempotencyKey(request)
  const upload = await receiveUpload(context, request)
  const run = (watched: Watched): Promise<Imported> =>
    importOnce(
      context,
      { resource, path: upload.path, key, query },
      { ...watched, directory: context.uploadFolder },
    ).finally(() => upload.remove())
  if (request.headers.get('accept')?.includes(NDJSON_TYPE)) {
    return progressReply(context, request.signal, async (watched) => (await run(watched)).result)
  }
  const { result, replayed } = await run({ signal: request.signal })
  return jsonReply(JSON.stringify(result), 200, replayed ? REPLAYED : undefined)
}

export function importOperations({ resource }: Served): Operation[] {
  const { name } = resource
  const shared = {
    method: 'post',
    rule: ruleFor(resource, 'import'),
    forScreens: true,
    idempotent: false,
  } as const
  return [
    {
      ...shared,
      path: `/${name}/import`,
      summary: `Import ${resource.label.many.toLowerCase()}`,
      description:
        `All rows or none. With \`Accept: ${NDJSON_TYPE}\` the reply is lines of \`{"progress": …}\`, ` +
        'and then one of `{"result": …}` or `{"problem": …}`.',
      query: importQuery,
      reply: importReply,
      openapi: {
        operationId: `${name}.import`,
        parameters: [IDEMPOTENCY_KEY],
        requestBody,
        responses: { 422: refused },
      },
      handle: (context, call: ImportCall) => answerImport(context, resource, call),
    },
    {
      ...shared,
      path: `/${name}/import/preview`,
      summary: 'See how a file would be read',
      query: previewQuery,
      reply: previewReply,
      openapi: { operationId: `${name}.previewImport`, requestBody },
      async handle(context, { request, query }: ImportCall) {
        const upload = await receiveUpload(context, request)
        try {
          return await controllerOf(context, resource).previewImport(upload.path, {
            ...query,
            signal: request.signal,
          })
        } finally {
          await upload.remove()
        }
      },
    },
  ]
}
