import type { ReactNode } from 'react'
import type { ButtonProps } from '@/ui/button'
import { DialogClose } from '@/ui/dialog'
import { SubmitButton } from '@/ui/form/submit-button'

export function DialogActions(submit: ButtonProps): ReactNode {
  return (
    <div className="flex flex-wrap justify-end gap-2">
      <DialogClose />
      <SubmitButton {...submit} />
    </div>
  )
}
