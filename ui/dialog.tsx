'use client'

import { clsx } from 'clsx'
import { X } from 'lucide-react'
import { createContext, use, useId, useLayoutEffect, useRef, useState, type ReactNode } from 'react'
import { createPortal } from 'react-dom'
import { Button, type ButtonLook } from './button'
import { useHydrated } from './use-hydrated'

const CloseContext = createContext<(() => void) | undefined>(undefined)

/** Closes the dialog around the caller; undefined outside one. */
export function useCloseDialog(): (() => void) | undefined {
  return use(CloseContext)
}

interface DialogContent {
  title: string
  description?: ReactNode
  wide?: boolean
  children?: ReactNode
}

type ModalProps = DialogContent & { onClose: () => void }

function Modal({ title, description, wide, onClose, children }: ModalProps): ReactNode {
  const id = useId()
  const ref = useRef<HTMLDialogElement>(null)

  useLayoutEffect(() => {
    const dialog = ref.current
    const opener = document.activeElement
    dialog?.showModal()
    return () => {
      dialog?.close()
      // After the commit, at whose end React puts the focus back where it found it.
      queueMicrotask(() => {
        if (opener instanceof HTMLElement && document.activeElement === document.body) opener.focus()
      })
    }
  }, [])

  return (
    <dialog
      ref={ref}
      aria-labelledby={`${id}-title`}
      aria-describedby={description ? `${id}-description` : undefined}
      onClose={(event) => {
        event.stopPropagation()
        if (!event.currentTarget.open) onClose()
      }}
      onSubmit={(event) => event.stopPropagation()}
      className={clsx(
        'mx-auto mt-[10dvh] max-h-[84dvh] w-[calc(100%-2rem)] overscroll-contain rounded-xl bg-surface p-5 shadow-float backdrop:bg-black/40',
        wide ? 'max-w-2xl' : 'max-w-md',
      )}
    >
      <h2 id={`${id}-title`} className="pr-8 text-base font-semibold wrap-anywhere">
        {title}
      </h2>
      {description && (
        <div id={`${id}-description`} className="mt-1 wrap-anywhere text-muted">
          {description}
        </div>
      )}
      <div className="mt-4">
        <CloseContext value={onClose}>{children}</CloseContext>
      </div>
      <div className="absolute top-3 right-3">
        <Button variant="ghost" size="icon" aria-label="Close" onClick={onClose}>
          <X />
        </Button>
      </div>
    </dialog>
  )
}

/** Rendered at the end of the body, so it can be opened from a form, a menu or a table cell. */
export function Dialog({ open, ...props }: ModalProps & { open: boolean }): ReactNode {
  const hydrated = useHydrated()
  return open && hydrated ? createPortal(<Modal {...props} />, document.body) : null
}

type DialogButtonProps = DialogContent & ButtonLook & { trigger: ReactNode }

/** A button with its dialog, for server components, which cannot hold `open`. */
export function DialogButton({
  trigger,
  variant,
  size,
  className,
  ...content
}: DialogButtonProps): ReactNode {
  const hydrated = useHydrated()
  const [open, setOpen] = useState(false)
  return (
    <>
      <Button
        {...{ variant, size, className }}
        aria-haspopup="dialog"
        aria-disabled={!hydrated || undefined}
        onClick={() => setOpen(true)}
      >
        {trigger}
      </Button>
      <Dialog {...content} open={open} onClose={() => setOpen(false)} />
    </>
  )
}

export function DialogClose({
  children = 'Cancel',
  ...look
}: ButtonLook & { children?: ReactNode }): ReactNode {
  return (
    <Button {...look} onClick={useCloseDialog()}>
      {children}
    </Button>
  )
}
