'use client'

import { useId, type KeyboardEvent, type MouseEvent, type ReactNode } from 'react'
import { buttonClass, type ButtonLook } from './button'
import { PopoverPanel } from './popover'

const ITEMS = 'a[href], button:enabled'

function moveFocus(event: KeyboardEvent<HTMLElement>): void {
  const panel = event.currentTarget.querySelector(':popover-open')
  if (!panel) return
  const items = [...panel.querySelectorAll<HTMLElement>(ITEMS)]
  const at = items.findIndex((item) => item === document.activeElement)
  const next = { ArrowDown: (at + 1) % items.length, ArrowUp: Math.max(at, 0) - 1, Home: 0, End: -1 }[
    event.key
  ]
  if (next === undefined) return
  event.preventDefault()
  items.at(next)?.focus()
}

function closeOnChoice(event: MouseEvent<HTMLElement>): void {
  if (event.target instanceof Element && event.target.closest(ITEMS)) event.currentTarget.hidePopover()
}

interface MenuProps extends ButtonLook {
  trigger: ReactNode
  /** The button's name, needed when the trigger is only an icon. */
  label?: string
  align?: 'start' | 'end'
  /** Replaces the button's look altogether. */
  triggerClassName?: string
  /** Any of the kit's buttons, with `variant="menu"`. They stay buttons and links to assistive technology. */
  children: ReactNode
}

export function Menu({
  trigger,
  label,
  align = 'end',
  triggerClassName,
  children,
  ...look
}: MenuProps): ReactNode {
  const id = useId()
  return (
    <div className="contents" onKeyDown={moveFocus}>
      <button
        type="button"
        popoverTarget={id}
        aria-label={label}
        className={triggerClassName ?? buttonClass(look)}
      >
        {trigger}
      </button>
      <PopoverPanel id={id} data-align={align} onClickCapture={closeOnChoice} className="min-w-52 p-1">
        {children}
      </PopoverPanel>
    </div>
  )
}

export function MenuSeparator(): ReactNode {
  return <hr className="-mx-1 my-1 border-line" />
}
