import { ChevronDown, Trash2 } from 'lucide-react'
import type { ReactNode } from 'react'
import type { Resource } from '@/platform/resource/resource'
import { ActionButton } from '@/ui/form/action-button'
import type { FormAction } from '@/ui/form/form-state'
import { countOf } from '@/ui/format'
import { Menu } from '@/ui/menu'
import { editableFields, nouns } from './record'

/** Server actions that get the selection as `ids`, separated by commas. One that the user may not take is absent. */
export interface BulkActions {
  /** Also gets `field` and `value`. */
  edit?: FormAction
  delete?: FormAction
  /** Slot: further buttons. */
  more?: { label: string; action: FormAction }[]
}

interface BulkBarProps {
  resource: Resource
  actions: BulkActions
  ids: number[]
  onDone: () => void
}

/** Sets any choice field of the selected records, or deletes them. */
export function BulkBar({ resource, actions: { edit, ...actions }, ids, onDone }: BulkBarProps): ReactNode {
  const { one, many } = nouns(resource)
  const values = { ids: ids.join() }
  return (
    <>
      {editableFields(resource).map(
        ([name, field]) =>
          edit &&
          field.kind === 'choice' && (
            <Menu
              key={name}
              trigger={
                <>
                  {`Set ${field.label.toLowerCase()}`}
                  <ChevronDown />
                </>
              }
            >
              {Object.entries(field.options).map(([value, label]) => (
                <ActionButton
                  key={value}
                  variant="menu"
                  action={edit}
                  values={{ ...values, field: name, value }}
                  onDone={onDone}
                >
                  {label}
                </ActionButton>
              ))}
            </Menu>
          ),
      )}
      {actions.more?.map(({ label, action }) => (
        <ActionButton key={label} action={action} values={values} onDone={onDone}>
          {label}
        </ActionButton>
      ))}
      {actions.delete && (
        <ActionButton
          variant="danger-outline"
          action={actions.delete}
          values={values}
          onDone={onDone}
          confirm={{
            title: `Delete ${countOf(ids.length, one, many)}?`,
            description: 'This cannot be undone.',
            label: 'Delete',
          }}
        >
          <Trash2 />
          Delete
        </ActionButton>
      )}
    </>
  )
}
