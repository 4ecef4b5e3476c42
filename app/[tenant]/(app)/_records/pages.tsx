import { notFound } from 'next/navigation'
import type { ReactNode } from 'react'
import { enterTenant } from '@/app/guard'
import type { PageProps } from '@/app/page-props'
import { readTableQuery } from '@/app/table-query'
import { isProblem } from '@/platform/errors/problem'
import { permits } from '@/platform/guard/rule'
import type { TenantContext } from '@/platform/guard/tenant-context'
import { orRefuse } from '@/platform/next/guard'
import { ruleFor, type Action } from '@/resources/api/served'
import { notePageStatus } from '@/platform/observability/exchange'
import type { TableData } from '@/resources/query-table'
import type { ResourceController } from '@/resources/resource-controller'
import type { AnyRecord } from '@/resources/screens/record'
import { UnreadableView } from '@/resources/screens/unreadable-view'
import { resourceRoutes } from '@/routes/list-routes'
import { createRecord, deleteRecord, deleteRecords, editRecord, editRecords } from './actions'
import { controllerOf, viewOf, type Screened } from './screened'

type Page = (props: PageProps) => Promise<ReactNode>

function may({ features, principal }: TenantContext, name: Screened, action: Action): boolean {
  return permits(ruleFor({ name }, action), features, principal)
}

export async function listed(
  controller: ResourceController,
): Promise<TableData<AnyRecord> | { cause: string }> {
  try {
    const query = readTableQuery(controller.resource, { segments: controller.segments })
    const { rows, total } = await controller.list(query)
    return { query, rows: rows as AnyRecord[], total }
  } catch (error) {
    if (!isProblem(error, 'bad-request')) throw error
    notePageStatus(error.status)
    return { cause: error.message }
  }
}

async function shown(controller: ResourceController, { params }: PageProps): Promise<AnyRecord> {
  const { id } = resourceRoutes(`/${controller.resource.name}`).show.read(await params) ?? notFound()
  return (await orRefuse(controller.show(id))) as AnyRecord
}

export function listPage(name: Screened): Page {
  return async function ListPage() {
    const context = await enterTenant(ruleFor({ name }, 'list'))
    const controller = controllerOf(context, name)
    const table = await orRefuse(listed(controller))
    if ('cause' in table) return <UnreadableView resource={controller.resource} cause={table.cause} />
    const can = (action: Action): boolean => may(context, name, action)
    const List = viewOf(context, name, 'list')
    return (
      <List
        {...table}
        resource={controller.resource}
        may={{ create: can('create'), import: can('import'), export: can('export') }}
        bulk={{
          edit: can('edit') ? editRecords.bind(null, name) : undefined,
          delete: can('delete') ? deleteRecords.bind(null, name) : undefined,
        }}
      />
    )
  }
}

export function detailPage(name: Screened): Page {
  return async function DetailPage(props) {
    const context = await enterTenant(ruleFor({ name }, 'show'))
    const controller = controllerOf(context, name)
    const record = await shown(controller, props)
    const Detail = viewOf(context, name, 'detail')
    return (
      <Detail
        resource={controller.resource}
        record={record}
        history={await controller.history(record.id)}
        mayEdit={may(context, name, 'edit')}
        deleteAction={may(context, name, 'delete') ? deleteRecord.bind(null, name, record.id) : undefined}
      />
    )
  }
}

export function createPage(name: Screened): Page {
  return async function CreatePage() {
    const context = await enterTenant(ruleFor({ name }, 'create'))
    const Form = viewOf(context, name, 'form')
    return <Form resource={controllerOf(context, name).resource} action={createRecord.bind(null, name)} />
  }
}

export function editPage(name: Screened): Page {
  return async function EditPage(props) {
    const context = await enterTenant(ruleFor({ name }, 'edit'))
    const controller = controllerOf(context, name)
    const record = await shown(controller, props)
    const Form = viewOf(context, name, 'form')
    return (
      <Form resource={controller.resource} record={record} action={editRecord.bind(null, name, record.id)} />
    )
  }
}

export function importPage(name: Screened): Page {
  return async function ImportPage() {
    const context = await enterTenant(ruleFor({ name }, 'import'))
    const Import = viewOf(context, name, 'import')
    return <Import resource={controllerOf(context, name).resource} />
  }
}
