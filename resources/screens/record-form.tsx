'use client'

import { useState, type ReactNode, type SyntheticEvent } from 'react'
import type { Resource } from '@/platform/resource/resource'
import { FieldValue } from '@/resources/field-value'
import { Alert } from '@/ui/alert'
import { Form, useFormState } from '@/ui/form/form'
import { FieldGrid } from '@/ui/form/form-layout'
import type { FormAction } from '@/ui/form/form-state'
import { rebase, startDraft, type Draft } from './draft'
import { FieldControl } from './field-control'
import { editableFields, type AnyRecord } from './record'

interface FieldsProps {
  resource: Resource
  record?: AnyRecord
  hints?: Record<string, ReactNode>
}

function TheirChanges({ draft: { base, theirs } }: { draft: Draft }): ReactNode {
  return (
    <Alert tone="warning" title="What they saved">
      <ul className="mt-1 flex flex-col gap-1">
        {theirs.map(({ name, field, contested }) => (
          <li key={name} className="whitespace-pre-line">
            {field.label}:{' '}
            <span className="text-ink">
              <FieldValue field={field} value={base?.[name] ?? null} />
            </span>{' '}
            {contested ? <strong>(saving replaces this with yours)</strong> : '(now in the form)'}
          </li>
        ))}
      </ul>
    </Alert>
  )
}

function Fields({ resource, record, hints }: FieldsProps): ReactNode {
  const { data: current, values: typed = {} } = useFormState<AnyRecord>()
  const [draft, setDraft] = useState(() => startDraft(resource, record))
  const { base } = draft
  if (base && current && current.version > base.version) setDraft(rebase(resource, base, typed, current))
  return (
    <>
      {draft.theirs.length > 0 && <TheirChanges draft={draft} />}
      {base && <input type="hidden" name="version" value={base.version} />}
      <FieldGrid key={base?.version}>
        {editableFields(resource).map(([name, field]) => (
          <FieldControl
            key={name}
            name={name}
            field={field}
            value={draft.values[name] ?? null}
            hint={hints?.[name]}
          />
        ))}
      </FieldGrid>
    </>
  )
}

/** A browser sends a half-typed or impossible date as a blank, which would be saved without a word. */
function holdUnreadable(event: SyntheticEvent<HTMLFormElement>): void {
  const unreadable = [...event.currentTarget.querySelectorAll('input')].find(
    (input) => input.validity.badInput,
  )
  if (!unreadable) return
  event.preventDefault()
  unreadable.reportValidity()
}

export function RecordForm({
  action,
  children,
  ...fields
}: FieldsProps & { action: FormAction<AnyRecord>; children: ReactNode }): ReactNode {
  return (
    <Form action={action} onSubmitCapture={holdUnreadable}>
      <Fields {...fields} />
      {children}
    </Form>
  )
}
