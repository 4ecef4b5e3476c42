import { Plus } from 'lucide-react'
import type { ReactNode } from 'react'
import { DialogButton } from '@/ui/dialog'
import { DialogActions } from '@/ui/dialog-actions'
import { TextField } from '@/ui/form/fields'
import { Form } from '@/ui/form/form'
import type { FormAction } from '@/ui/form/form-state'

export function ClaimDialog({ action }: { action: FormAction }): ReactNode {
  return (
    <DialogButton
      variant="primary"
      trigger={
        <>
          <Plus />
          Add domain
        </>
      }
      title="Add a domain"
      description="You will prove that it is yours with a DNS record. Until then it serves nothing."
    >
      <Form action={action} closeOnDone>
        <TextField
          name="host"
          label="Domain"
          placeholder="app.example.com"
          autoCapitalize="none"
          spellCheck={false}
          required
        />
        <DialogActions>Continue</DialogActions>
      </Form>
    </DialogButton>
  )
}
