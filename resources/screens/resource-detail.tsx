import { Pencil, Trash2 } from 'lucide-react'
import type { ReactNode } from 'react'
import type { HistoryEntry } from '@/platform/resource/history'
import type { Resource } from '@/platform/resource/resource'
import { FieldValue } from '@/resources/field-value'
import { resourceRoutes } from '@/routes/list-routes'
import { LinkButton } from '@/ui/button'
import { Card } from '@/ui/card'
import { DescriptionList } from '@/ui/description-list'
import { ActionButton } from '@/ui/form/action-button'
import type { FormAction } from '@/ui/form/form-state'
import { PageHeader } from '@/ui/page-header'
import { nouns, titleOf, type Stored } from './record'
import { RecordHistory } from './record-history'

export interface ResourceDetailProps<R extends Resource> {
  resource: R
  record: Stored<R>
  history: HistoryEntry[]
  mayEdit: boolean
  /** Absent when the user may not delete. */
  deleteAction?: FormAction
  /** Slot: in place of the title field and the record's id. */
  title?: string
  /** Slot: in place of the card that lists every field. */
  details?: ReactNode
  /** Slot: beside the title. */
  badge?: ReactNode
  /** Slot: buttons in the page's heading. */
  actions?: ReactNode
  /** Slot: panels under the details. */
  children?: ReactNode
}

export function ResourceDetail<R extends Resource>(props: ResourceDetailProps<R>): ReactNode {
  const { resource, record, history, mayEdit, deleteAction } = props
  const routes = resourceRoutes(`/${resource.name}`)
  const title = props.title ?? titleOf(resource, record)
  const items = Object.entries(resource.fields)
    .filter(([name]) => !['id', 'version', resource.titleField].includes(name))
    .map(([name, field]) => ({
      label: field.label,
      value: <FieldValue field={field} value={record[name] ?? null} />,
      wide: field.kind === 'text' && field.multiline,
    }))
  return (
    <>
      <PageHeader
        title={title}
        badge={props.badge}
        description={props.title === undefined && `${resource.label.one} ${record.id}`}
        back={{ href: routes.list(), label: resource.label.many }}
        actions={
          <>
            {props.actions}
            {deleteAction && (
              <ActionButton
                variant="danger-outline"
                action={deleteAction}
                confirm={{
                  title: `Delete this ${nouns(resource).one}?`,
                  description: `“${title}” will be deleted. This cannot be undone.`,
                  label: 'Delete',
                }}
              >
                <Trash2 />
                Delete
              </ActionButton>
            )}
            {mayEdit && (
              <LinkButton href={routes.edit({ id: record.id })} variant="primary">
                <Pencil />
                Edit
              </LinkButton>
            )}
          </>
        }
      />
      <div className="grid grid-cols-1 items-start gap-5 xl:grid-cols-[3fr_2fr]">
        <div className="flex min-w-0 flex-col gap-5">
          {props.details ?? (
            <Card title="Details">
              <DescriptionList
                items={[...items.filter(({ wide }) => !wide), ...items.filter(({ wide }) => wide)]}
              />
            </Card>
          )}
          {props.children}
        </div>
        <RecordHistory resource={resource} history={history} />
      </div>
    </>
  )
}
