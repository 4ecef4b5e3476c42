'use client'

import { clsx } from 'clsx'
import { useId, useState, type ComponentProps, type ReactNode } from 'react'
import { Button, type ButtonLook } from './button'
import { useHydrated } from './use-hydrated'

export function PopoverPanel({ className, ...props }: ComponentProps<'div'>): ReactNode {
  return (
    <div
      {...props}
      popover="auto"
      className={clsx(
        'anchored max-h-[70dvh] max-w-[calc(100vw-1rem)] overflow-y-auto rounded-lg border border-line bg-surface text-left text-sm font-normal whitespace-normal shadow-float',
        className,
      )}
    />
  )
}

interface PopoverProps extends ButtonLook {
  trigger: ReactNode
  /** Names the panel. */
  label: string
  align?: 'start' | 'end'
  /** Rendered only while open. */
  children: (close: () => void) => ReactNode
}

export function Popover({ trigger, label, align, children, ...look }: PopoverProps): ReactNode {
  const id = useId()
  const hydrated = useHydrated()
  const [open, setOpen] = useState(false)
  return (
    <>
      <Button
        {...look}
        popoverTarget={hydrated ? id : undefined}
        aria-disabled={!hydrated || undefined}
        data-keep-focus={label}
      >
        {trigger}
      </Button>
      <PopoverPanel
        id={id}
        role="group"
        aria-label={open ? label : undefined}
        data-align={align}
        onBeforeToggle={(event) => setOpen(event.newState === 'open')}
        onToggle={({ newState, currentTarget: panel }) => {
          if (newState === 'open' && !panel.matches(':focus-within'))
            panel.querySelector<HTMLElement>('input, select')?.focus()
        }}
      >
        {open && children(() => document.getElementById(id)?.hidePopover())}
      </PopoverPanel>
    </>
  )
}
