import type { ReactNode } from 'react'
import type { Delivery } from '@/platform/users/account-links'
import { CopyField } from '@/ui/copy-field'
import { Dialog, DialogClose } from '@/ui/dialog'

const REASONS = {
  'no-mail': 'No mail server is set up',
  'mail-failed': 'The mail could not be sent',
}

/** Shows a link that was not mailed, this once. */
export function LinkDialog({ delivery, onClose }: { delivery?: Delivery; onClose: () => void }): ReactNode {
  if (!delivery?.unsent) return null
  const { url, terms, reason } = delivery.unsent
  return (
    <Dialog
      open
      onClose={onClose}
      title="Pass this link on"
      description={`${REASONS[reason]}, so give it to ${delivery.email} yourself. It is not shown again.`}
    >
      <CopyField label="Link" value={url} hint={terms} />
      <div className="mt-4 flex justify-end">
        <DialogClose variant="primary">Done</DialogClose>
      </div>
    </Dialog>
  )
}
