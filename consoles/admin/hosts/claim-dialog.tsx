import { Plus } from 'lucide-react'
import type { ReactNode } from 'react'
import { DialogButton, DialogClose } from '@/ui/dialog'
import { TextField } from '@/ui/form/fields'
import { Form } from '@/ui/form/form'
import { FormActions } from '@/ui/form/form-layout'
import type { FormAction } from '@/ui/form/form-state'
import { SubmitButton } from '@/ui/form/submit-button'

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
        <FormActions>
          <SubmitButton>Continue</SubmitButton>
          <DialogClose />
        </FormActions>
      </Form>
    </DialogButton>
  )
}
