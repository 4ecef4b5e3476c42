import type { ReactNode } from 'react'
import type { Resource } from '@/platform/resource/resource'
import { resourceRoutes } from '@/routes/list-routes'
import { LinkButton } from '@/ui/button'
import { Card } from '@/ui/card'
import { FormActions } from '@/ui/form/form-layout'
import type { FormAction } from '@/ui/form/form-state'
import { SubmitButton } from '@/ui/form/submit-button'
import { PageHeader } from '@/ui/page-header'
import { nouns, titleOf, type AnyRecord, type Stored } from './record'
import { RecordForm } from './record-form'

export interface ResourceFormProps<R extends Resource> {
  resource: R
  /** Absent for a new record. */
  record?: Stored<R>
  /** After a conflict, its `data` is the record as it now stands. */
  action: FormAction<AnyRecord>
  /** Slot: a line of help under a field, by its name. */
  hints?: { [Name in keyof R['fields']]?: ReactNode }
  /** Slot: buttons beside Save. */
  actions?: ReactNode
  /** Slot: inside the form, under the fields. */
  children?: ReactNode
}

export function ResourceForm<R extends Resource>(props: ResourceFormProps<R>): ReactNode {
  const { resource, record, action, hints } = props
  const routes = resourceRoutes(`/${resource.name}`)
  const { one } = nouns(resource)
  const back = record
    ? { href: routes.show({ id: record.id }), label: titleOf(resource, record) }
    : { href: routes.list(), label: resource.label.many }
  return (
    <>
      <PageHeader title={`${record ? 'Edit' : 'New'} ${one}`} back={back} />
      <Card className="max-w-3xl">
        <RecordForm {...{ resource, record, action, hints }}>
          {props.children}
          <FormActions>
            <SubmitButton>{record ? 'Save' : `Create ${one}`}</SubmitButton>
            {props.actions}
            <LinkButton href={back.href} variant="ghost">
              Cancel
            </LinkButton>
          </FormActions>
        </RecordForm>
      </Card>
    </>
  )
}
