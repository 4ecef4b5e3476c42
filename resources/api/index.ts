import type { z } from 'zod'
import type { Operation } from '@/platform/api/operation'
import type { Controllers } from '@/platform/extension/registry'
import type { RecordOf, Resource } from '@/platform/resource/resource'
import { schemasOf, type InputOf, type PatchOf } from '@/platform/resource/schemas'
import { dataTablesOperations } from './datatables-operations'
import { exportOperation } from './export-operation'
import { importOperations } from './import-operations'
import { listOperations, type ListQuery, type Page } from './list-operations'
import { recordOperations } from './record-operations'
import type { Served } from './served'

export interface ResourceApiOptions<Create, Patch, Shown, Row> {
  /** What `create` takes, where that is more than the resource's fields: a header with lines, say. */
  create?: Create
  patch?: Patch
  /** What `show`, `create` and `edit` give. */
  record?: Shown
  /** What `list` gives for each record, if not that. */
  row?: Row
  /** Actions of the controller that the API does not offer. */
  without?: readonly ('create' | 'edit' | 'delete' | 'import' | 'export')[]
}

type ById = { params: { id: number } }

/** The operations that the typed client can call. Files and DataTables have clients of their own. */
type ResourceOperation<R extends Resource, Create, Patch, Shown, Row> =
  | Operation<'get', `/${R['name']}`, { query?: ListQuery<R> }, Page<Row>>
  | Operation<'get', `/${R['name']}/q/{expression*}`, { params: { expression: string } }, Page<Row>>
  | Operation<'post', `/${R['name']}`, { body: Create }, Shown>
  | Operation<'get', `/${R['name']}/{id}`, ById, Shown>
  | Operation<'patch', `/${R['name']}/{id}`, ById & { body: Patch }, Shown>
  | Operation<'delete', `/${R['name']}/{id}`, ById, void>

/** A resource's whole REST API. Each operation calls an action of the tenant's controller of the same name. */
export function resourceApi<
  R extends Resource & { name: keyof Controllers },
  Create extends z.ZodType = z.ZodType<unknown, InputOf<R>>,
  Patch extends z.ZodType = z.ZodType<unknown, PatchOf<R>>,
  Shown extends z.ZodType = z.ZodType<RecordOf<R>>,
  Row extends z.ZodType = Shown,
>(
  resource: R,
  options: ResourceApiOptions<Create, Patch, Shown, Row> = {},
): ResourceOperation<R, z.input<Create>, z.input<Patch>, z.output<Shown>, z.output<Row>>[] {
  const own = schemasOf<Resource>(resource)
  const record = (options.record ?? own.record).meta({ id: resource.model })
  const served: Served = {
    resource,
    create: (options.create ?? own.create).meta({ id: `${resource.model}Input` }),
    patch: (options.patch ?? own.patch).meta({ id: `${resource.model}Patch` }),
    record,
    row: options.row ?? record,
  }
  const operations = [
    ...listOperations(served),
    ...recordOperations(served),
    ...dataTablesOperations(served),
    ...importOperations(served),
    exportOperation(served),
  ]
  const omitted: readonly string[] = options.without ?? []
  const offered = operations.filter(({ rule }) => !('action' in rule && omitted.includes(rule.action)))
  return offered as never
}
