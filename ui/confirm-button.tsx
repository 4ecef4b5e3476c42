'use client'

import { useState, type ReactNode } from 'react'
import { Button, type ButtonProps } from './button'
import { Dialog, DialogClose } from './dialog'
import { useHydrated } from './use-hydrated'

export interface Confirmation {
  title: string
  description?: ReactNode
  /** The confirming button's text. */
  label?: string
  /** Text that has to be typed first, for what cannot be undone. */
  typed?: string
  tone?: 'danger' | 'primary'
}

interface ConfirmProps {
  confirm: Confirmation
  onConfirm: (typed: string) => void
}

function ConfirmForm({ confirm, onConfirm }: ConfirmProps): ReactNode {
  const [typed, setTyped] = useState('')
  return (
    <form
      className="flex flex-col gap-4"
      onSubmit={(event) => {
        event.preventDefault()
        onConfirm(typed.trim())
      }}
    >
      {confirm.typed && (
        <label className="flex flex-col gap-1.5">
          <span className="wrap-anywhere">
            Type <strong>{confirm.typed}</strong> to confirm
          </span>
          <input
            className="control"
            autoComplete="off"
            autoCapitalize="none"
            spellCheck={false}
            value={typed}
            onChange={(event) => setTyped(event.target.value)}
          />
        </label>
      )}
      <div className="flex flex-wrap justify-end gap-2">
        <DialogClose />
        <Button
          type="submit"
          variant={confirm.tone ?? 'danger'}
          disabled={typed.trim() !== (confirm.typed ?? '')}
        >
          {confirm.label ?? 'Confirm'}
        </Button>
      </div>
    </form>
  )
}

export function ConfirmButton({
  confirm,
  onConfirm,
  ...button
}: ConfirmProps & Omit<ButtonProps, 'onClick'>): ReactNode {
  const hydrated = useHydrated()
  const [open, setOpen] = useState(false)
  return (
    <>
      <Button
        {...button}
        aria-haspopup="dialog"
        aria-disabled={!hydrated || button.pending || undefined}
        onClick={() => setOpen(!button.pending)}
      />
      <Dialog
        open={open}
        onClose={() => setOpen(false)}
        title={confirm.title}
        description={confirm.description}
      >
        <ConfirmForm
          confirm={confirm}
          onConfirm={(typed) => {
            setOpen(false)
            onConfirm(typed)
          }}
        />
      </Dialog>
    </>
  )
}
