import { z } from 'zod'
import type { Call, Operation } from '@/platform/api/operation'
import { parseQueryString } from '@/platform/query/query-string'
import { EXPORT_FORMATS, type ExportFormat } from '@/platform/transfer/export-rows'
import { FILE, XLSX_TYPE } from './file-types'
import { viewParameters } from './list-operations'
import { controllerOf, ruleFor, type Served } from './served'

const query = z.object({ format: z.enum(EXPORT_FORMATS, 'Use csv or xlsx.').default('csv') })

export function exportOperation({ resource }: Served): Operation {
  return {
    method: 'get',
    path: `/${resource.name}/export`,
    summary: `Export ${resource.label.many.toLowerCase()}`,
    description: 'Every matching row from one snapshot, streamed.',
    rule: ruleFor(resource, 'export'),
    forScreens: true,
    status: 200,
    query,
    openapi: {
      operationId: `${resource.name}.export`,
      parameters: viewParameters(resource),
      responses: { 200: { description: 'The file.', content: { 'text/csv': FILE, [XLSX_TYPE]: FILE } } },
    },
    async handle(context, call: Call<unknown, { format: ExportFormat }>) {
      const view = parseQueryString(resource, call.search, { ignore: ['format'] })
      const { stream, contentType, fileName } = await controllerOf(context, resource).export(
        view,
        call.query.format,
      )
      const headers = {
        'Content-Type': contentType,
        'Content-Disposition': `attachment; filename="${fileName}"`,
      }
      // Nobody would read the stream, and it holds a connection until it is read or cancelled.
      const unread = call.request.method === 'HEAD' || call.request.signal.aborted
      if (unread) await stream.cancel()
      return new Response(unread ? null : stream, { headers })
    },
  }
}
