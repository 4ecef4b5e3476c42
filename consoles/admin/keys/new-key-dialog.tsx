'use client'

import { Plus } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import { ROLE_LABELS, ROLES } from '@/platform/users/roles'
import { Alert } from '@/ui/alert'
import { CopyField } from '@/ui/copy-field'
import { DialogButton, DialogClose } from '@/ui/dialog'
import { DialogActions } from '@/ui/dialog-actions'
import { SelectField, TextField } from '@/ui/form/fields'
import { Form } from '@/ui/form/form'
import { FieldGrid } from '@/ui/form/form-layout'
import type { FormAction } from '@/ui/form/form-state'
import { KEY_LIFETIMES } from './key-lifetimes'

interface NewKeyProps {
  /** Gives the key as its data. */
  action: FormAction<string>
}

const ROLE_OPTIONS = ROLES.map((value) => ({ value, label: ROLE_LABELS[value] }))

function NewKey({ action }: NewKeyProps): ReactNode {
  const [key, setKey] = useState<string>()
  if (key) {
    return (
      <div className="flex flex-col gap-4" ref={(shown) => shown?.querySelector('input')?.focus()}>
        <Alert tone="warning">Copy this key now. It will not be shown again.</Alert>
        <CopyField label="API key" value={key} hint="Send it in the Authorization header, after “Bearer”." />
        <div className="flex justify-end">
          <DialogClose variant="primary">Done</DialogClose>
        </div>
      </div>
    )
  }
  return (
    <Form action={action} onDone={({ data }) => setKey(data)}>
      <TextField name="name" label="Name" hint="What will use it." autoComplete="off" required />
      <FieldGrid>
        <SelectField
          name="role"
          label="Role"
          hint="A viewer only reads."
          options={ROLE_OPTIONS}
          defaultValue="member"
        />
        <SelectField name="lifetime" label="Expires" options={KEY_LIFETIMES} defaultValue="90" />
      </FieldGrid>
      <DialogActions>Create key</DialogActions>
    </Form>
  )
}

export function NewKeyDialog({ action }: NewKeyProps): ReactNode {
  return (
    <DialogButton
      variant="primary"
      title="New API key"
      trigger={
        <>
          <Plus />
          New key
        </>
      }
    >
      <NewKey action={action} />
    </DialogButton>
  )
}
