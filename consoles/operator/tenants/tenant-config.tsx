import { SlidersHorizontal } from 'lucide-react'
import type { ReactNode } from 'react'
import type { ConfigEntry } from '@/platform/config/tenant-config'
import { Alert } from '@/ui/alert'
import { Badge } from '@/ui/badge'
import { Card } from '@/ui/card'
import { EmptyState } from '@/ui/empty-state'
import { ActionButton } from '@/ui/form/action-button'
import { TextArea } from '@/ui/form/fields'
import { Form } from '@/ui/form/form'
import { FormActions } from '@/ui/form/form-layout'
import type { FormAction } from '@/ui/form/form-state'
import { SubmitButton } from '@/ui/form/submit-button'

type Actions = Record<'save' | 'reset', FormAction>

function Entry({ entry, actions }: { entry: ConfigEntry; actions: Actions }): ReactNode {
  const { key, description, source, fault } = entry
  const json = JSON.stringify(entry.value, null, 2)
  return (
    <Card
      title={key}
      description={description}
      actions={source === 'tenant' ? <Badge tone="brand">Set for this tenant</Badge> : <Badge>Default</Badge>}
    >
      <Form key={json} action={actions.save} toastOnDone>
        {fault && <Alert tone="warning">{fault}</Alert>}
        <input type="hidden" name="key" value={key} />
        <TextArea
          name="value"
          label={`Value of ${key}`}
          hideLabel
          hint="JSON, or plain text."
          defaultValue={json}
          rows={Math.min(12, json.split('\n').length + 1)}
          spellCheck={false}
          className="[&_textarea]:font-mono"
        />
        <FormActions>
          <SubmitButton>Save</SubmitButton>
          {source === 'tenant' && (
            <ActionButton
              action={actions.reset}
              values={{ key }}
              confirm={{
                title: `Reset ${key}?`,
                description: "This tenant's own value is removed.",
                label: 'Reset',
              }}
            >
              Use the default
            </ActionButton>
          )}
        </FormActions>
      </Form>
    </Card>
  )
}

export function TenantConfig({
  entries,
  actions,
}: {
  entries: readonly ConfigEntry[]
  actions: Actions
}): ReactNode {
  if (entries.length === 0)
    return (
      <EmptyState
        icon={<SlidersHorizontal />}
        title="Nothing to set"
        description="No module or package of this tenant declares a value."
      />
    )
  return (
    <div className="flex max-w-4xl flex-col gap-5">
      {entries.map((entry) => (
        <Entry key={entry.key} entry={entry} actions={actions} />
      ))}
    </div>
  )
}
